// Every precomposed letter, in every charset that has combining marks.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { decodeText, encodeText, listCharsets } from 'web-encoding-polyfill/charsets'
import { bareEngine, bundleOf } from '../support/bare-engine.js'

const CHARSETS = listCharsets()
  .map(({ name }) => name)
  .filter((name) => !/^(utf|cesu|gb18030)/.test(name))

const LETTERS = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).filter(
  (letter) => /^\P{M}\p{M}+$/u.test(letter.normalize('NFD')),
)

const readBack = (text, charset, unmappable) =>
  decodeText(encodeText(` ${text}`, charset, { unmappable }), { charset }).slice(1)

const isSameLetter = (one, other) => one.normalize('NFD') === other.normalize('NFD')

const orders = (marks) =>
  marks.length === 0
    ? [[]]
    : marks.flatMap((mark, at) => orders(marks.toSpliced(at, 1)).map((rest) => [mark, ...rest]))

/** By brute force: the marks in every order, with the first few of them composed. */
function spellingsOf(letter) {
  const [base, ...marks] = letter.normalize('NFD')
  return orders(marks)
    .flatMap((order) =>
      Array.from(
        { length: order.length + 1 },
        (_, count) =>
          (base + order.slice(0, count).join('')).normalize('NFC') + order.slice(count).join(''),
      ),
    )
    .filter((spelling) => isSameLetter(spelling, letter))
}

test('a letter is written as a base and marks wherever the charset has them', () => {
  const SPELLINGS = LETTERS.map(spellingsOf)
  let respelled = 0
  for (const charset of CHARSETS) {
    const has = (text) => readBack(text, charset, () => '') === text
    LETTERS.forEach((letter, at) => {
      if (!SPELLINGS[at].some(has)) return
      if (!has(letter)) respelled++
      for (const given of [letter, ...SPELLINGS[at]]) {
        const written = readBack(given, charset, 'closest')
        assert.ok(isSameLetter(written, letter), `${given} in ${charset} became ${written}`)
      }
    })
  }
  assert.ok(respelled > 200)
})

const iconv = (input, ...args) => spawnSync('iconv', args, { input }).stdout

const withGnuIconv = /GLIBC|GNU libc/.test(iconv('', '--version') ?? '')
  ? {}
  : { skip: "the GNU C Library's iconv is not installed" }

test('no letter that GNU iconv keeps is lost here', withGnuIconv, () => {
  const known = new Set(
    iconv('', '--list')
      .toString()
      .toLowerCase()
      .split(/[\s,/]+/),
  )
  let compared = 0
  for (const charset of CHARSETS.filter((name) => known.has(name.toLowerCase()))) {
    const bytes = iconv(` ${LETTERS.join('\n')}`, '-c', '-f', 'utf-8', '-t', charset)
    const theirs = decodeText(bytes, { charset }).slice(1).split('\n')
    LETTERS.forEach((letter, at) => {
      // Where the Standard only reads a character, such as EUC-JP's three-byte ones, we cannot write it.
      if (theirs[at] === letter || !isSameLetter(theirs[at], letter)) return
      compared++
      assert.ok(isSameLetter(readBack(letter, charset, 'closest'), letter), `${letter} ${charset}`)
    })
  }
  assert.ok(compared > 200)
})

test('without normalize, letters up to U+017F lose their accents, and no others', () => {
  const run = bareEngine()
  run('delete String.prototype.normalize')
  run(
    bundleOf(`import { encodeText } from 'web-encoding-polyfill/charsets-lite'
      globalThis.toAscii = (text) =>
        String.fromCharCode(...encodeText(text, 'ascii', { unmappable: 'closest' }))`),
  )
  const toAscii = run('toAscii')
  for (let unit = 0xc0; unit <= 0x17f; unit++) {
    const letter = String.fromCharCode(unit)
    const [base, mark] = letter.normalize('NFD')
    if (mark) assert.equal(toAscii(letter), base, letter)
  }
  assert.equal(toAscii('ǎĸﬁ'), '???')
})

test('a plain form of several letters has nothing between them', () => {
  const bytes = encodeText('ﬁﬄ™', 'ascii', { unmappable: 'closest' })
  assert.equal(String.fromCharCode(...bytes), 'fifflTM')
})
