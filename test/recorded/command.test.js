// What the command says and writes for a folder of files: right, mislabelled, mixed and garbled.
import { readFileSync } from 'node:fs'
import { GARBLINGS } from '../../scripts/repair/garble.js'
import { folderWith, webEncoding } from '../cli/command.js'
import { pick } from '../fuzz/inputs.js'
import { noise } from '../support/byte-properties.js'
import { seeded, testRecorded } from './record.js'
import { bytesOf, damaged, SOURCES, textOf, UNICODE } from './scraps.js'

const OPENINGS = [
  ...['\ufeff', '<meta charset=utf-8>', '<meta charset=cp1251>', '<meta charset=utf-7>'],
  ...['a\x01b\x1f', 'plain words\r\n'.repeat(30)],
]

function contentOf(draw) {
  const source = pick(draw, SOURCES)
  const longest = pick(draw, [6, 40, 400, 400])
  const line = () => `${textOf(source, draw, longest)}${pick(draw, ['\n', '\r\n', ''])}`
  const legacy = (text) => bytesOf(text, pick(draw, source.names))
  const unicode = (text) => bytesOf(text, pick(draw, UNICODE))
  const opening = () => pick(draw, OPENINGS)
  const kinds = [
    () => [legacy(line())],
    () => [legacy(line() + line())],
    () => [damaged(legacy(opening() + line()), draw)],
    () => [damaged(unicode(line()), draw)],
    () => [unicode(opening() + line())],
    () => [Buffer.from(line() + pick(draw, ['', '😀', '€'])), legacy(line())],
    () => [legacy(line()), Buffer.from(pick(draw, [line(), ' 😀 ', ' € ']))],
    () => [Buffer.from(line() + pick(draw, Object.values(GARBLINGS))(line()))],
    () => [Buffer.from(opening()), noise(draw(300), draw(1000))],
  ]
  return Buffer.concat(pick(draw, kinds)())
}

const FILES = Object.fromEntries(seeded(180, contentOf).map((bytes, at) => [`f${at}`, bytes]))
const NAMES = Object.keys(FILES)

function run(line, folder) {
  const { status, stdout, stderr } = webEncoding([...line.split(' '), ...NAMES], '', folder)
  return [status, stdout.toString('latin1'), stderr]
}

function testLines(title, lines) {
  testRecorded(`the command, ${title}`, () => {
    const { folder } = folderWith(FILES)
    return lines.map((line) => run(line, folder))
  })
}

const WRONG_NAMES = 'cp1252 iso-8859-2 cp1251 cp1253 cp1255 cp1256 cp874 sjis gbk big5 euc-kr'

testLines('detecting and checking', [
  'detect',
  'detect --json --locale pl',
  '--check',
  '--check -f auto -t cp1252 --json',
])

testLines(
  'warning of a wrong name',
  `${WRONG_NAMES} ibm037 utf-16le`.split(' ').map((name) => `-f ${name} --lossy`),
)

testLines('mending and replacing', [
  '--fallback cp1252 --lossy --verbose',
  '--repair --locale ru -c',
  '-f latin1// -t ascii//TRANSLIT//IGNORE',
  '--lossy -t gb2312',
])

testRecorded('the command, converting each file', () =>
  ['-f auto', '-f auto --fallback cp1250', '-f cp1252', '-f sjis', '--repair -t cp1252'].map(
    (line) => {
      const { folder, path } = folderWith(FILES)
      const said = run(`${line} --in-place`, folder)
      return [said, NAMES.map((name) => readFileSync(path(name), 'latin1'))]
    },
  ),
)
