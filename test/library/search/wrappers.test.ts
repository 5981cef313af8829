import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsOf, folder, says } from '../../support/files.ts'
import { check } from '../../support/run.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

const PROPERTIES = {
  gradlew: 'gradle/wrapper/gradle-wrapper.properties',
  mvnw: '.mvn/wrapper/maven-wrapper.properties',
}
const url = (file: string) => `distributionUrl=https\\://example.invalid/2.1/${file}\n`
const GRADLE = url('gradle-8.10.2-bin.zip')

test.each([
  ['gradlew', GRADLE, '8.10.2'],
  ['gradlew', url('gradle-9.0-rc-1-all.zip'), '9.0-rc-1'],
  [
    'gradlew',
    `# ${url('gradle-7.0-bin.zip')}${url('gradle-7.6-bin.zip')}${GRADLE}! ${url('gradle-6.0-bin.zip')}`,
    '8.10.2',
  ],
  ['gradlew', '\ufeff distributionUrl : https://example.invalid/\\\r\n   gradle-8.5-bin.zip?token=1.2 \r\n', '8.5'],
  ['gradlew', url('acme-gradle-1.4-bin.zip'), null],
  ['mvnw', `wrapperVersion=3.3.2\n${url('apache-maven-3.9.9-bin.zip')}wrapperUrl=maven-wrapper-3.3.2.jar`, '3.9.9'],
  ['mvnw', url('apache-maven-4.0.0-rc-2-bin.tar.gz'), '4.0.0-rc-2'],
])('%s in the root, with %j, is %s and is never run', async (name, properties, version) => {
  const root = folder({ [name]: says('1.0'), [PROPERTIES[name]]: properties })
  for (const verify of [false, true]) {
    const { programs } = await check(root, { [name]: '*' }, { verify })
    expect(programs[name]).toMatchObject({ ok: true, path: join(root, name), version })
  }
  expect(callsOf(join(root, name))).toEqual([])
})

test('one that the config names is read too, and on Windows the batch file is taken', async () => {
  const root = machineWith({
    'app/gradlew': says('1.0'),
    'app/gradlew.bat': says('1.0'),
    [`app/${PROPERTIES.gradlew}`]: GRADLE,
  })
  expect(await findOn('linux', root, 'gradle', { command: './app/gradlew' })).toMatchObject({ version: '8.10.2' })
  expect(await findOn('win32', join(root, 'app'), 'gradlew')).toMatchObject({ version: '8.10.2', path: 'gradlew.bat' })
})

test.each([
  ['gradle-wrapper.properties is missing', { gradlew: says('1.0'), [PROPERTIES.gradlew]: '' }, {}],
  ['in quotes', { gradlew: says('1.0'), [PROPERTIES.gradlew]: 'distributionUrl="gradle-8.5-bin.zip"' }, {}],
  ['gradle-wrapper.jar is missing', { gradlew: says('gradle/wrapper/gradle-wrapper.jar') }, {}],
  ['JAVA_HOME is not set, and no java is on PATH', { gradlew: says('$JAVA_HOME') }, {}],
  ['which has no bin/java', { gradlew: says('$JAVA_HOME'), 'bin/java': says('') }, { JAVA_HOME: '{root}/gone' }],
  ['Windows line endings', { gradlew: says('1.0').replaceAll('\n', '\r\n') }, {}],
])('one that could not start says so: %s', async (reason, files, env) => {
  const root = folder({ [PROPERTIES.gradlew]: GRADLE, ...files })
  const { code, message } = await findOn('linux', root, 'gradlew', '*', { env })
  expect([code, message, callsOf(join(root, 'gradlew'))]).toEqual(['not-runnable', expect.stringContaining(reason), []])
})

test('no other program is taken from the root', async () => {
  expect(await findOn('linux', folder({ tool: says('1.0') }), 'tool')).toMatchObject({ code: 'not-found' })
})
