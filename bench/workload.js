/** The 20 programs, each with the arguments that make it print its version. */
export const WORKLOAD = {
  ...Object.fromEntries(
    'git make cmake gcc curl ninja ccache bash perl php protoc ruby sqlite3 svn docker node'
      .split(' ')
      .map((name) => [name, '--version']),
  ),
  ffmpeg: '-version',
  openssl: 'version',
  go: 'version',
  javac: '-version',
}

/** Those that we answer without running them. */
export const STATED = ['javac', 'node']

/** The same 20 in envinfo's own words. */
export const ENVINFO = {
  Binaries: ['Node'],
  Utilities: ['Git', 'Make', 'CMake', 'GCC', 'FFmpeg', 'Curl', 'OpenSSL', 'Ninja', 'Ccache', 'Subversion'],
  Languages: ['Bash', 'Go', 'Perl', 'PHP', 'Protoc', 'Ruby', 'Java'],
  Databases: ['SQLite'],
  Virtualization: ['Docker'],
}
