// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the cases are source text
import { expect, test } from 'vitest'
import { scan, scanCases } from './set-up.ts'

const CP = "import { exec, execFile, execSync, spawn } from 'node:child_process'\n"
const withImport = (cases: string[][]) => cases.map(([text, ...rest]) => [CP + text, ...rest])

test('each way to get hold of a launcher is followed', async () => {
  const cases = [
    ["import { spawn as go } from 'child_process'; go('jq')", 'jq'],
    ["import * as cp from 'node:child_process'; cp.execFileSync('jq')", 'jq'],
    ["import cp from 'node:child_process'; cp['spawnSync']('jq')", 'jq'],
    ["const { execSync: sh } = require('child_process'); sh('jq .')", 'jq', 'cjs'],
    ["require('node:child_process').exec('jq .')", 'jq', 'js'],
    ["process.getBuiltinModule('node:child_process').spawn('jq')", 'jq'],
    ["import cp = require('child_process'); cp.spawn('jq')", 'jq'],
    ["const { spawn } = await import('node:child_process'); spawn('jq')", 'jq'],
    ["import('node:child_process').then(({ spawn }) => spawn('jq'))", 'jq'],
    [
      "import { createRequire } from 'module'; const r = createRequire(import.meta.url); r('child_process').spawn('jq')",
      'jq',
    ],
    [`${CP}import { promisify } from 'node:util'; const run = promisify(exec); await run('jq .')`, 'jq'],
    ["const run = require('util').promisify(require('child_process').execFile); run('jq')", 'jq', 'js'],
    ["var cp_1 = __importStar(require('child_process')); (0, cp_1.spawn)('jq')", 'jq', 'js'],
    ["import { execa, $, execaCommand } from 'execa'; execa('jq'); $`yq a|b`; execaCommand('zip -r')", 'jq yq zip'],
    ["import { execa, $ } from 'execa'; execa({ cwd })`jq .`; $({ shell: true })`yq | zip`", 'jq yq zip'],
    ["import { execa } from 'execa'; execa('jq').pipe('yq').pipe`zip`; execa('jq').pipe(process.stdout)", 'jq yq zip'],
    ["import { execaNode } from 'execa'; execaNode('script')", ''],
    ["const execa = require('execa'); execa('jq'); execa.sync('yq'); execa.command('zip x')", 'jq yq zip', 'js'],
    ["import { $ } from 'zx'; const q = $({ quiet: true }); await q`curl ${url} | jq`; $`echo ${'a; yq'}`", 'curl jq'],
    ["import 'zx/globals'; await $`jq .`", 'jq'],
    ['#!/usr/bin/env zx\nawait $`jq .`; await which("yq")', 'jq yq', 'mjs'],
    ["import { x } from 'tinyexec'; x('jq', ['.']).pipe('yq')", 'jq yq'],
    ["import spawn from 'nano-spawn'; spawn('jq')", 'jq'],
    ["import spawn from 'cross-spawn'; spawn('jq'); spawn.sync('yq')", 'jq yq'],
    ["import shell from 'shelljs'; shell.exec('jq .'); shell.which('yq'); shell.rm('zip')", 'jq yq'],
    ["import which from 'which'; import { spawn } from 'child_process'; spawn(which.sync('jq'))", 'jq'],
    ["Bun.spawn(['jq', '.']); Bun.spawnSync({ cmd: ['yq'] }); Bun.$`zip | xz`", 'jq xz yq zip'],
    ["import { $ } from 'bun'; await $`jq`.text()", 'jq'],
    ["new Deno.Command('jq', { args: ['.'] }); Deno.run({ cmd: ['yq'] })", 'jq yq'],
    ["import { execa } from 'npm:execa@9'; execa('jq')", 'jq'],
  ]
  expect(await scanCases('ts', cases)).toEqual(cases)
})

test('what only looks like a call is none', async () => {
  const cases = withImport([
    ["/a/.exec('jq'); const pattern = /a/; pattern.exec('jq'); db.exec('vacuum')", ''],
    ["// spawn('jq')\n/* exec('yq') */ const text = \"spawn('zip')\"", ''],
    ["function f(spawn) { spawn('jq') } { const exec = () => {}; exec('yq') }", ''],
    ["$('jq'); $`yq`; const Bun = game(); Bun.spawn(['zip'])", ''],
    [
      "spawn(process.execPath, ['x.js']); spawn('./build.sh'); spawn(`${__dirname}/tool`); spawn('node_modules/.bin/x')",
      '',
    ],
    ["spawn('npm.cmd'); exec('rm -rf dist && mkdir dist'); spawn('echo', ['a', '|', 'jq'])", ''],
  ])
  expect(await scanCases('ts', cases)).toEqual(cases)
})

test('a command is worked out from what the file says', async () => {
  const cases = withImport([
    ["const BIN = 'jq' as const; spawn(BIN)", 'jq'],
    ["spawn(process.env.JQ ?? 'jq'); spawn(process.env.YQ || 'yq')", 'jq yq'],
    ["const { JQ = 'jq' } = process.env; exec(`${JQ} . ${file}`)", 'jq'],
    ["exec('curl ' + url + ' | jq . && LANG=C yq $(zip -h)')", 'curl jq yq zip'],
    ["spawn(fast ? 'jq' : 'yq')", 'jq yq'],
    ["const TOOLS = { a: 'jq', b: 'yq' }; spawn(TOOLS.a)", 'jq'],
    ["enum Tool { A = 'jq', B = 'yq' }; spawn(Tool.B)", 'yq'],
    ["for (const tool of ['jq', 'yq']) spawn(tool); ['zip'].forEach((each) => spawn(each))", 'jq yq zip'],
    ["const [file, ...args] = 'jq -r .'.split(' '); spawn(file, args); exec(['yq', x].join(' '))", 'jq yq'],
    ["const name = () => 'jq'; spawn(name())", 'jq'],
    ["const args = ['-f', 'x11']; args.unshift(tool); spawn('nice', args)", '?'],
    ["import path from 'path'; spawn(path.join(process.env.SystemRoot, 'System32', 'reg.exe'))", 'reg@win32'],
    [
      "class A { #bin = 'jq'; constructor(private other = 'yq') {} go() { spawn(this.#bin); spawn(this.other) } }",
      'jq yq',
    ],
    ["spawn('sh', ['-c', 'jq | yq']); spawn('sudo', ['-u', 'me', 'zip']); spawn('cmd', ['/c', 'xz'])", 'jq xz yq zip'],
    ["spawn('jq . | yq', { shell: true }); spawn('/usr/local/bin/zip'); spawn('xz.exe')", 'jq xz yq zip'],
    ['spawn(process.argv[2])\nexec(`${command} x`)\nspawn(path.join(folder, "jq"))', '? ? ?'],
    ['let a = b, b = a; spawn(a)\nconst f = () => f(); spawn(f())', '? ?'],
  ])
  expect(await scanCases('ts', cases)).toEqual(cases)
})

test('a wrapper passes its argument on, in the file or from another', async () => {
  const others = {
    'lib/run.ts': `${CP}import { promisify } from 'util'
      export const sh = promisify(exec)
      export function run(file: string) { return new Promise(() => spawn(file)) }
      export default (line) => execSync(line)
      export class Runner { start(file) { spawn(file) } }`,
    'lib/index.ts': "export * from './run.js'",
    'old.cjs': "const cp = require('child_process'); function go(file) { cp.spawn(file) } module.exports = { go }",
  }
  const cases = [
    ...withImport([
      ["function run(file, args) { spawn(file, args) } run('jq'); run('yq', [])", 'jq yq'],
      [
        "const inner = (line) => exec(line); const outer = (...words) => inner(words.join(' ')); outer('jq', '.')",
        'jq',
      ],
      ["function run({ file = 'jq' } = {}) { spawn(file) } run({ file: 'yq' }); run()", 'jq yq'],
      ["const git = (words) => exec(`git ${words}`); git('status')", 'git'],
      ["const has = (name) => execSync(`command -v ${name}`); has('jq')", 'jq'],
      ["function run(label, file) { spawn(file) } run('yq', 'jq')\nrun('zip', input())", 'jq ?'],
      ["class Tool { constructor(file) { this.file = file } go() { spawn(this.file) } } new Tool('jq')", 'jq'],
      ['export function run(file) { spawn(file) }', '?'],
    ]),
    ["import { run, sh } from './lib'; run('jq'); sh('yq .')", 'jq yq'],
    ["import shell from './lib/run.js'; shell('jq .')", 'jq'],
    ["import type { Runner } from '@/lib/run'; export const f = (runner: Runner) => runner.start('jq')", 'jq'],
    ["const { go } = require('./old.cjs'); go('jq')", 'jq', 'cjs'],
    ["import { run } from 'elsewhere'; run('jq')", ''],
  ]
  expect(await scanCases('ts', cases, others)).toEqual(cases)
})

test('a call behind a test of the platform is for that platform', async () => {
  const cases = withImport([
    ["if (process.platform === 'darwin') spawn('a1'); else spawn('a2')", 'a1@darwin a2@linux,win32'],
    ["const isWindows = process.platform === 'win32'; spawn(isWindows ? 'b1' : 'b2')", 'b1@win32 b2@linux,darwin'],
    ["function f() { if (process.platform !== 'linux') return; spawn('c1') }", 'c1@linux'],
    [
      "import os from 'os'; switch (os.platform()) { case 'linux': case 'darwin': spawn('d1'); break; default: spawn('d2') }",
      'd1@linux,darwin d2@win32',
    ],
    ["spawn({ darwin: 'e1', win32: 'e2' }[process.platform] ?? 'e3')", 'e1@darwin e2@win32 e3@linux'],
    ["process.platform === 'linux' && ready && spawn('f1')", 'f1@linux'],
    ["if (process.platform === 'linux' || forced) spawn('g1')", 'g1'],
    ["if (process.platform === 'linux' && ready) {} else spawn('g2')", 'g2'],
    ["if (process.platform === 'linux') spawn('h1'); spawn('h1')", 'h1'],
    ["function mac() { spawn('i1') } if (['darwin'].includes(process.platform)) mac()", 'i1@darwin'],
    ["const run = (file) => spawn(file); if (/^win/.test(process.platform)) run('j1')", 'j1@win32'],
    ["let file = 'k1'; if (process.platform === 'darwin') file = 'k2'; spawn(file)", 'k1@linux,win32 k2@darwin'],
    ["let file = 'm1'; if (process.platform === 'linux' && wsl) file = 'm2'; spawn(file)", 'm1 m2@linux'],
    ["const target = 'linux'; if (target === 'darwin') spawn('l1')", 'l1'],
    ["spawn('osascript')", 'osascript@darwin'],
  ])
  expect(await scanCases('ts', cases)).toEqual(cases)
})

test('reading an entry of the virtual module is a use', async () => {
  const cases = withImport([
    [
      "import programs from 'virtual:programs'; spawn(programs.curl.path); exec(`${programs['7z'].path} | jq`)",
      '7z curl jq',
    ],
    [
      "import { paths, programs } from 'virtual:programs'; const { jq } = programs; spawn(jq.path); spawn(paths.yq)",
      'jq yq',
    ],
    ["import { find } from 'virtual:programs/lazy'; spawn((await find('jq')).path)", 'jq'],
    ["import programs from './programs.gen.ts'; programs.jq.version", 'jq'],
    ["import { findProgram } from 'unplugin-programs/core'; spawn((await findProgram('jq')).path)", ''],
  ])
  const generated = { 'programs.gen.ts': `// Written by "programs generate" from the config.\n${CP}spawn('xz')` }
  expect(await scanCases('ts', cases, generated)).toEqual(cases)
})

test('the scripts of components are read, with their lines', async () => {
  const { used, skipped } = await scan({
    'a.vue': `<template>spawn('no')</template>\n<!-- <script>spawn('no')</script> -->\n<script setup lang="ts" generic="T extends A<B>">\n${CP}spawn('jq' as string)\n</script>`,
    'b.svelte': `<script context="module">${CP}</script>\n<p>é😀</p>\n<script>\nspawn('yq')</script>\n<script type="application/ld+json">{"a": 1, "b": 2}</script>`,
    'c.astro': `---\n${CP}if (!ok) return redirect()\nspawn('zip')\n---\n<p>{spawn}</p>`,
    'd.jsx': `${CP}// é😀\r\nexport default () => <a onClick={() =>\r\nspawn('xz')}>exec('no')</a>`,
  })
  expect(skipped).toEqual([])
  expect(used.map(({ name, uses }) => [name, ...uses])).toEqual([
    ['jq', { file: 'a.vue', line: 5 }],
    ['xz', { file: 'd.jsx', line: 4 }],
    ['yq', { file: 'b.svelte', line: 5 }],
    ['zip', { file: 'c.astro', line: 4 }],
  ])
})
