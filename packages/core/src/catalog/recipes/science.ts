import type { Recipe } from '../../model/recipe/recipe.ts'
import { named } from '../packages.ts'

export const SCIENCE: readonly Recipe[] = [
  {
    name: 'f2py',
    args: ['-v'],
    homeUrl: 'https://numpy.org',
    packages: { apt: 'python3-numpy', dnf: 'python3-numpy-f2py', brew: 'numpy' },
  },
  // It asks PyPI for the latest version as well, and prints that below its own.
  { name: 'dbt', pattern: /^Core:\s+- installed: (\d\S*)/m, downloads: true, homeUrl: 'https://www.getdbt.com' },
  {
    name: 'hadoop',
    args: ['version'],
    places: ['$HADOOP_HOME/bin'],
    homeUrl: 'https://hadoop.apache.org',
    packages: { nix: 'hadoop', brew: 'hadoop' },
  },
  {
    name: 'nextflow',
    args: ['-v'],
    downloads: true,
    homeUrl: 'https://www.nextflow.io',
    packages: { nix: 'nextflow', brew: 'nextflow' },
  },
  { name: 'bwa', args: [], homeUrl: 'https://github.com/lh3/bwa', packages: named('bwa', 'apt dnf nix brew') },
  { name: 'seqtk', args: [], homeUrl: 'https://github.com/lh3/seqtk', packages: named('seqtk', 'apt nix brew') },
  {
    name: 'calc',
    args: ['-v'],
    pattern: /calculator.* \(version (\d[\d.]*)/,
    homeUrl: 'http://www.isthe.com/chongo/tech/comp/calc',
    packages: named('calc', 'apt dnf pacman nix brew'),
  },
  {
    name: 'mpiexec',
    siblings: ['mpirun'],
    types: { 'Open MPI': /\((?:Open MPI|OpenRTE)\)/, MPICH: { pattern: /^HYDRA build details:\s+Version: +(\d\S*)/m } },
    cacheable: false,
    homeUrl: 'https://www.open-mpi.org',
    packages: { apt: 'openmpi-bin', brew: 'open-mpi' },
  },
]
