// The iconv-lite entry against iconv-lite itself. Whatever that round-trips, the entry must too. Any
// other difference must be of a kind that docs/iconv-lite.md lists for the encoding.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import peer from 'iconv-lite'
import ours from 'web-encoding-polyfill/iconv-lite'
import { sample, sweepTitle } from '../support/sample.js'

peer.getCodec('utf8')
const NAMES = Object.keys(peer.encodings).filter((name) => !name.startsWith('_'))

/** The names of each of iconv-lite's encodings. */
const classes = new Map()
for (const name of NAMES) {
  const codec = peer.getCodec(name)
  classes.set(codec, [...(classes.get(codec) ?? []), name])
}

const manual = readFileSync(new URL('../../docs/iconv-lite.md', import.meta.url), 'utf8')

/** The encodings in the manual's row for a kind of difference. */
function listedFor(kind) {
  const row = manual.split('\n').find((line) => line.startsWith(`| ${kind} `))
  const names = row.split('|')[2].match(/(?<=`)[\w-]+(?=`)/g)
  return names.map((name) => ours.getCodec(name))
}

const range = (start, end) => Array.from({ length: end - start }, (_, at) => start + at)
const isSame = (a, b) => Buffer.compare(a, b) === 0
const isSingleByte = (name) => 'decodeBuf' in peer.getCodec(name)

/** Above the first plane, the legacy charsets have only the third, or else one formula. */
const CODE_POINTS = range(0, 0x110000).filter(
  (point) => point < 0x10000 || point >> 16 === 2 || point % 0x101 === 0,
)

const TEXTS = [
  'Ê̄ê̌Êê',
  'a\ud800b\udc00\ud800',
  '\udc00\ud800😀',
  'a+b&c-é-+é&',
  'é\ufffd€\ue78d\ufe10',
]

function sequencesOf(name) {
  const singles = range(0, 0x100).map((byte) => [byte])
  if (isSingleByte(name)) return [...singles, singles.flat()]
  const longer = range(0, 0x10000).map((pair) => [pair >> 8, pair & 0xff])
  const add = (count, sequenceAt) => range(0, count).forEach((at) => longer.push(sequenceAt(at)))
  if (name === 'eucjp') add(0x4000, (at) => [0x8f, 0x80 | (at >> 7), 0x80 | (at & 0x7f)])
  if (/8$/.test(name)) {
    add(0x10000, (at) => [0xe0 | (at >> 12), 0x80 | ((at >> 6) & 63), 0x80 | (at & 63)])
  }
  if (name === 'gb18030') {
    const digit = (at, size, count) => Math.floor(at / size) % count
    add(50_400, (at) => [
      0x81 + digit(at, 12_600, 4),
      0x30 + digit(at, 1260, 10),
      0x81 + digit(at, 10, 126),
      0x30 + (at % 10),
    ])
  }
  return [...singles, ...sample(longer, 40, name)]
}

function compareText(name, text, note) {
  const [theirBytes, ourBytes] = [peer.encode(text, name), ours.encode(text, name)]
  const roundTrips = peer.decode(theirBytes, name) === text
  if (roundTrips && [theirBytes, ourBytes].some((bytes) => ours.decode(bytes, name) !== text)) {
    note('Loses text', text)
  } else if (!isSame(theirBytes, ourBytes)) {
    const isSameText = ours.decode(ourBytes, name) === peer.decode(theirBytes, name)
    note(isSameText ? 'Other bytes' : 'Writes more', text)
  }
}

function compareBytes(name, bytes, note) {
  const [theirText, ourText] = [peer.decode(bytes, name), ours.decode(bytes, name)]
  if (theirText === ourText) return
  const isValid = !theirText.includes('\ufffd')
  if (isSame(peer.encode(theirText, name), bytes)) note('Misreads', bytes)
  else if (ourText.includes('\ufffd')) note('Bad bytes', bytes)
  else note(isValid ? 'Misreads' : 'Reads more', bytes)
}

/** Blocks on which the two agree need no look at each character. Both sizes of text are tried. */
function compareCharacters(name, note) {
  // Buffer reads only the low byte of a character that is no digit, which is nothing to copy.
  const points = /hex|base64/.test(name) ? range(0, 0x100) : sample(CODE_POINTS, 40, name)
  for (let at = 0; at < points.length; at += 2048) {
    const block = points.slice(at, at + 2048)
    const text = String.fromCodePoint(...block)
    const agree = (part) => isSame(peer.encode(part, name), ours.encode(part, name))
    if (isSingleByte(name) && agree(text) && agree(text.slice(0, 100))) continue
    for (const point of block) compareText(name, String.fromCodePoint(point), note)
    compareText(name, text, (kind, input) => kind === 'Loses text' && note(kind, input))
  }
  for (const text of TEXTS) compareText(name, text, note)
}

test('every name is known, however it is spelt, and names of one encoding share a codec', () => {
  assert.ok(NAMES.length > 400)
  for (const names of classes.values()) {
    for (const name of names) {
      for (const spelling of [name, ` ${[...name.toUpperCase()].join('_')}:1999`, +name || name]) {
        assert.equal(ours.getCodec(spelling), ours.getCodec(names[0]), name)
        assert.ok(ours.encodingExists(spelling), name)
      }
    }
  }
  assert.deepEqual(
    NAMES.filter((name) => !(name in ours.encodings)),
    [],
  )
  for (const name of Object.keys(ours.encodings)) assert.ok(ours.encodingExists(name), name)
})

for (const names of classes.values()) {
  const name = names.find((one) => /^(utf|cesu|gb18|[a-z]+\d+$)/.test(one)) ?? names[0]
  test(sweepTitle(`${name} converts as in iconv-lite`), () => {
    const found = new Map()
    const note = (kind, input) => found.set(kind, found.get(kind) ?? input)
    compareCharacters(name, note)
    for (const bytes of sequencesOf(name)) compareBytes(name, Buffer.from(bytes), note)
    const unlisted = [...found].filter(
      ([kind]) => /^(Loses|Misreads)/.test(kind) || !listedFor(kind).includes(ours.getCodec(name)),
    )
    assert.deepEqual(unlisted, [])
  })

  test(`${name} gives the same result wherever its chunks are cut`, () => {
    const text = name === 'hex' ? '00c0ffee' : `YWJj${TEXTS.join('')}日本語 да`
    const bytes = ours.encode(text, name)
    const whole = ours.decode(bytes, name)
    for (const size of [1, 2, 3, 7]) {
      const [encoder, decoder] = [ours.getEncoder(name), ours.getDecoder(name)]
      const cut = (all) =>
        range(0, Math.ceil(all.length / size)).map((at) => all.slice(at * size, (at + 1) * size))
      assert.equal(cut(bytes).map(decoder.write).join('') + decoder.end(), whole)
      const written = Buffer.concat([...cut(text).map(encoder.write), encoder.end()])
      assert.equal(ours.decode(written, name), whole)
    }
  })
}
