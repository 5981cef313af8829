import type { Recipe } from '../../model/recipe/recipe.ts'
import { decodeJavaRange, decodeJavaVersion } from '../decoders.ts'
import { application, keg, programFiles } from '../folders.ts'
import { named } from '../packages.ts'
import { javaVersion } from '../printed-versions.ts'
import { gradleJars } from '../version-sources/jvm/gradle.ts'
import { jdkRelease } from '../version-sources/jvm/jdk-release.ts'
import { mavenJars } from '../version-sources/jvm/maven.ts'

/** Java 8 knows no --version. */
const JDK = {
  args: ['-version'],
  decode: decodeJavaVersion,
  decodeRange: decodeJavaRange,
  places: [
    '$JAVA_HOME/bin',
    '/usr/lib/jvm/*/bin',
    '/Library/Java/JavaVirtualMachines/*/Contents/Home/bin',
    '~/Library/Java/JavaVirtualMachines/*/Contents/Home/bin',
    '~/.sdkman/candidates/java/current/bin',
    ...keg('openjdk*'),
    ...['Java', 'Eclipse Adoptium', 'Microsoft'].flatMap((vendor) => programFiles(`${vendor}/j*/bin`)),
    ...application('Android Studio', 'jbr/Contents/Home/bin'),
    ...programFiles('Android/Android Studio/jbr/bin'),
  ],
}

const JDK_PACKAGES = {
  apt: 'default-jdk',
  dnf: 'java-latest-openjdk-devel',
  pacman: 'jdk-openjdk',
  apk: 'openjdk21-jdk',
  nix: 'jdk',
  brew: 'openjdk',
  winget: 'Microsoft.OpenJDK.21',
  scoop: 'java/temurin-lts-jdk',
  choco: 'temurin',
  conda: 'openjdk',
}

export const JVM: readonly Recipe[] = [
  {
    name: 'java',
    ...JDK,
    // Where java.com's installer puts its runtime, which has no compiler.
    places: [
      ...JDK.places,
      ...['', '~'].map((home) => `${home}/Library/Internet Plug-Ins/JavaAppletPlugin.plugin/Contents/Home/bin`),
    ],
    pattern: /^(?:openjdk|java) (?:version ")?(\d[^"\s]*)/m,
    cacheable: false,
    slow: true,
    standIn: 'JDK',
    versionFromFiles: jdkRelease,
    homeUrl: 'https://openjdk.org',
    packages: {
      apt: 'default-jre',
      dnf: 'java-latest-openjdk',
      pacman: 'jre-openjdk',
      apk: 'openjdk21-jre',
      nix: 'jre',
      brew: 'openjdk',
      winget: 'Microsoft.OpenJDK.21',
      scoop: 'java/temurin-lts-jdk',
      choco: 'temurin',
      conda: 'openjdk',
    },
    printedVersion: javaVersion,
  },
  {
    name: 'javac',
    ...JDK,
    keys: ['jdk'],
    // Debian lets Eclipse's compiler stand in, whose number is not Java's.
    pattern: /^javac (\d\S*)/m,
    cacheable: false,
    slow: true,
    standIn: 'JDK',
    versionFromFiles: jdkRelease,
    fallback: false,
    homeUrl: 'https://openjdk.org',
    packages: JDK_PACKAGES,
    printedVersion: javaVersion,
    pinNames: ['java'],
  },
  {
    name: 'jar',
    siblings: ['javadoc', 'jlink', 'jpackage', 'jshell', 'jdeps'],
    places: JDK.places,
    cacheable: false,
    standIn: 'JDK',
    decodeRange: decodeJavaRange,
    homeUrl: 'https://openjdk.org',
    packages: JDK_PACKAGES,
    printedVersion: javaVersion,
    pinNames: ['java'],
  },
  {
    name: 'mvn',
    keys: ['maven'],
    pattern: /^Apache Maven (\d\S*)/m,
    places: ['$MAVEN_HOME/bin', '$M2_HOME/bin'],
    slow: true,
    versionFromFiles: mavenJars,
    homeUrl: 'https://maven.apache.org',
    packages: named('maven', 'apt dnf pacman apk nix brew scoop choco conda'),
  },
  {
    name: 'gradle',
    places: ['$GRADLE_HOME/bin'],
    slow: true,
    versionFromFiles: gradleJars,
    homeUrl: 'https://gradle.org',
    packages: named('gradle', 'apt pacman apk nix brew scoop choco conda'),
  },
  {
    name: 'ant',
    args: ['-version'],
    places: ['$ANT_HOME/bin'],
    homeUrl: 'https://ant.apache.org',
    packages: named('ant', 'apt dnf pacman nix brew scoop'),
  },
  {
    name: 'kotlinc',
    siblings: ['kotlin'],
    args: ['-version'],
    slow: true,
    homeUrl: 'https://kotlinlang.org',
    packages: named('kotlin', 'apt pacman nix brew scoop'),
    pinNames: ['kotlin'],
  },
  {
    name: 'scala',
    siblings: ['scalac'],
    args: ['-version'],
    pattern: /^Scala (?:compiler version|version \(default\):) (\d\S*)/m,
    slow: true,
    homeUrl: 'https://www.scala-lang.org',
    packages: named('scala', 'apt nix brew scoop'),
  },
  {
    name: 'javap',
    ...JDK,
    cacheable: false,
    standIn: 'JDK',
    homeUrl: 'https://openjdk.org',
    packages: JDK_PACKAGES,
    printedVersion: javaVersion,
    pinNames: ['java'],
  },
  {
    name: 'ecj',
    args: ['-version'],
    pattern: /^Eclipse Compiler for Java\(TM\) (?:v\S+, )?(\d+(?:\.\d+)+)/m,
    homeUrl: 'https://eclipse.dev/jdt',
    packages: { apt: 'ecj', dnf: 'ecj' },
  },
  { name: 'bnd', args: ['version'], homeUrl: 'https://bnd.bndtools.org', packages: { apt: 'bnd', brew: 'bnd' } },
  // --version starts a JVM, which downloads the sbt that the project pins. This is the launcher's own version.
  {
    name: 'sbt',
    args: ['--script-version'],
    fallback: false,
    slow: true,
    homeUrl: 'https://www.scala-sbt.org',
    packages: named('sbt', 'pacman nix brew scoop', { winget: 'sbt.sbt' }),
  },
  { name: 'antlr4', args: [], homeUrl: 'https://www.antlr.org', packages: named('antlr4', 'apt dnf pacman') },
  {
    name: 'antlr3',
    args: ['-version'],
    homeUrl: 'https://www.antlr3.org',
    packages: { apt: 'antlr3', dnf: 'antlr3-tool' },
  },
  {
    name: 'jps',
    siblings: ['javah', 'jarsigner', 'jcmd', 'jdb', 'jstack', 'keytool'],
    places: JDK.places,
    standIn: 'JDK',
    cacheable: false,
    tellsNoVersion: true,
    homeUrl: 'https://openjdk.org',
    packages: JDK_PACKAGES,
    printedVersion: javaVersion,
  },
]
