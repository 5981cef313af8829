import { cpSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { agreed } from '../../library/version-sources/agree.ts'
import { folder, write } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'

describe.skipIf(lacks('mvn', 'gradle')).each([
  ['mvn', 'MAVEN_OPTS', '.mvn/jvm.config', '-XX:+NoSuchOption'],
  ['gradle', 'GRADLE_OPTS', 'gradle.properties', 'org.gradle.java.home=/nowhere'],
])('the real %s', (name, variable, file, text) => {
  const command = realProgram(name)

  test('is not started', async () => {
    expect(await agreed(folder(), command, { [variable]: '-Xmx2g' })).toMatch(/^stated \d/)
  })

  test.each([
    { JAVA_HOME: '/nowhere' },
    { [variable]: '-XX:+NoSuchOption' },
    { JAVA_TOOL_OPTIONS: '-XX:+NoSuchOption' },
  ])('is run with %j', async (env) => expect(await agreed(folder(), command, env)).toBe('run fails'))

  test('is run when the Java on PATH is a dead shim', async () => {
    expect(await agreed(folder({ 'bin/java': '#!/bin/sh\nexit 127' }), command)).toBe('run fails')
  })

  test(`is run in a project whose ${file} chooses how Java starts`, async () => {
    expect(await agreed(folder({ [file]: text }), command)).toMatch(/^run/)
  })
})

describe.skipIf(lacks('mvn'))('a copy of Maven', () => {
  function copy() {
    const root = folder()
    cpSync(join(realpathSync(realProgram('mvn')), '../..'), join(root, 'maven'), { recursive: true })
    return { root, mvn: join(root, 'maven/bin/mvn'), lib: join(root, 'maven/lib') }
  }

  test("is reached through Homebrew's wrapper, and run without one of its jars", async () => {
    const { root, mvn, lib } = copy()
    const jdk = join(realpathSync(realProgram('java')), '../..')
    write(root, { 'bin/mvn': `#!/bin/bash\nJAVA_HOME="\${JAVA_HOME:-${jdk}}" exec "${mvn}"  "$@"\n` })
    expect(await agreed(root, join(root, 'bin/mvn'))).toMatch(/^stated 3/)
    rmSync(
      join(
        lib,
        readdirSync(lib).find((name) => name.startsWith('maven-embedder')),
      ),
    )
    expect(await agreed(root, mvn)).toBe('run fails')
  })
})
