// Reads single-byte mappings from the programs that carry them. A source is written "program:name",
// and a mapping is each byte's code point, with U+FFFD where it has none.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { root } from '../lib/project.js'

const CHARMAPS = '/usr/share/i18n/charmaps'
const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte)

const run = (program, args, input) => execFileSync(program, args, { input, encoding: 'utf8' })
const succeeds = (program, ...args) => spawnSync(program, args).status === 0
const codePointsOf = (text) => Array.from(text, (character) => character.codePointAt(0))

const parseLines = (output) =>
  output
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number))

function readCharmap(name) {
  const lines = gunzipSync(readFileSync(join(CHARMAPS, `${name}.gz`))).toString('latin1')
  const entry = /^(?:%IRREVERSIBLE%)?<U([\dA-F]{4})>\s+\/x([\da-f]{2})\s/gm
  const codePoints = Array.from(EVERY_BYTE, () => 0xfffd)
  for (const [, codePoint, byte] of lines.matchAll(entry)) {
    codePoints[parseInt(byte, 16)] = parseInt(codePoint, 16)
  }
  return codePoints
}

/** iconv drops a byte that has no character, so a NUL after each one keeps its place. */
function readIconv(name) {
  const input = Uint8Array.from([...EVERY_BYTE.subarray(1)].flatMap((byte) => [byte, 0]))
  const { stdout } = spawnSync('iconv', ['-c', '-f', name, '-t', 'UTF-8'], { input })
  const characters = stdout.toString().split('\0').slice(0, -1)
  return [0, ...characters.map((character) => character.codePointAt(0) ?? 0xfffd)]
}

/** ICU's substitute for a bad byte may be U+001A, which is also a character. Its escape is not. */
function readIcu(name) {
  const args = ['-f', name, '-t', 'utf-8', '--from-callback', 'escape-c']
  return codePointsOf(run('uconv', args, EVERY_BYTE).replace(/\\x[\dA-F]{2}/g, '\ufffd'))
}

const PYTHON = `import sys
for name in sys.argv[1:]: print(*map(ord, bytes(range(256)).decode(name, 'replace')))`

const PERL = `for my $name (@ARGV) {
  print join(' ', map { ord decode($name, chr) } 0 .. 255), "\\n"
}`

const PROGRAMS = {
  charmap: {
    debianPackage: 'locales',
    isInstalled: () => existsSync(CHARMAPS),
    read: (names) => names.map(readCharmap),
  },
  iconv: {
    debianPackage: 'libc-bin',
    isInstalled: () => /GLIBC|GNU libc/.test(spawnSync('iconv', ['--version']).stdout ?? ''),
    read: (names) => names.map(readIconv),
  },
  icu: {
    debianPackage: 'icu-devtools',
    isInstalled: () => succeeds('uconv', '--version'),
    read: (names) => names.map(readIcu),
  },
  java: {
    debianPackage: 'default-jdk-headless',
    isInstalled: () => succeeds('javac', '-version'),
    read: (names) =>
      parseLines(run('java', [join(root, 'scripts/tables/PrintCodePage.java'), ...names])),
  },
  perl: {
    debianPackage: 'perl',
    isInstalled: () => succeeds('perl', '-MEncode::Byte', '-e', ''),
    read: (names) => parseLines(run('perl', ['-MEncode', '-e', PERL, ...names])),
  },
  python: {
    debianPackage: 'python3',
    isInstalled: () => succeeds('python3', '--version'),
    read: (names) => parseLines(run('python3', ['-c', PYTHON, ...names])),
  },
}

export const programOf = (source) => source.split(':')[0]

/** The Debian packages that these sources need, and that are not installed. */
export const missingPackages = (sources) =>
  [...new Set(sources.map(programOf))]
    .filter((program) => !PROGRAMS[program].isInstalled())
    .map((program) => PROGRAMS[program].debianPackage)

/** A Map from each source to its mapping. A program that is slow to start is run once. */
export function readMappings(sources) {
  const mappings = new Map()
  for (const program of new Set(sources.map(programOf))) {
    const own = sources.filter((source) => programOf(source) === program)
    const results = PROGRAMS[program].read(own.map((source) => source.split(':')[1]))
    own.forEach((source, i) => {
      if (results[i]?.length !== 256) throw new Error(`${source} gave no table of 256 bytes`)
      mappings.set(source, results[i])
    })
  }
  return mappings
}
