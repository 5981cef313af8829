import { describe, expect, test } from 'vitest'
import { write } from '../../support/files.ts'
import { expectFailure, must, serve, timesIn } from './commands.ts'
import { absent, needs, pasted, RUN, site, TYPED, WARNED } from './site.ts'

const FRAMEWORKS = [
  {
    name: 'SvelteKit',
    files: {
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/run/+server.js': `${RUN}\nexport const GET = () => new Response(run())`,
      'src/typed.ts': TYPED,
      'tsconfig.json': { extends: '$app/tsconfig', include: ['src'] },
    },
    build: 'vite build',
    start: 'node build',
  },
  {
    name: 'Astro',
    files: {
      'src/pages/run.js': `${RUN}\nexport const GET = () => new Response(run())`,
      'src/typed.ts': TYPED,
      'tsconfig.json': {
        extends: 'astro/tsconfigs/strict',
        include: ['.astro/types.d.ts', '**/*.ts'],
        exclude: ['dist'],
      },
    },
    build: 'astro build',
    start: 'node dist/server/entry.mjs',
  },
  {
    name: 'React Router',
    files: {
      'package.json': { type: 'module', dependencies: { '@react-router/node': '*', isbot: '*' } },
      'app/root.jsx': `export { Outlet as default } from 'react-router'`,
      'app/routes.js': `export default [{ path: 'run', file: 'run.js' }]`,
      'app/run.js': `${RUN}\nexport const loader = () => new Response(run())`,
      'app/typed.ts': TYPED,
      'tsconfig.json': { include: ['**/*'], compilerOptions: { module: 'preserve', jsx: 'react-jsx' } },
    },
    build: 'react-router build',
    start: 'react-router-serve build/server/index.js',
  },
]

describe.skipIf(absent).each(FRAMEWORKS)('$name', ({ name, files, build, start }) => {
  test('fails once, warns once, has the types, and runs the program', async () => {
    const root = site({ ...pasted(name), ...files, ...needs('>=3') })
    await expectFailure(root, build)
    const log = await must(write(root, WARNED), build)
    expect(timesIn(log), log).toBe(1)
    await must(root, 'tsc --noEmit')
    await (await serve(root, start)).shows('/run', 'ran tool 2.5')
  })
})
