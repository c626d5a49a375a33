import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { decodeText, encodeText, repairText } from 'web-encoding-polyfill/charsets'

const PAGES = ['binary', 1252, 1250, 1251, 'macintosh', 437, 850]
const misread = (text, charset) => decodeText(encodeText(text, 'utf-8'), { charset, bom: 'strip' })

test('any three misreadings on top of each other are undone', () => {
  const text = 'Zoë’s café в Москве, 東京 😀'
  for (const first of PAGES) {
    const once = misread(text, first)
    assert.equal(repairText(once), text)
    for (const second of PAGES) {
      const twice = misread(once, second)
      assert.equal(repairText(twice), text)
      for (const third of PAGES) assert.equal(repairText(misread(twice, third)), text)
    }
  }
})

const word = fc.constantFrom(...'é à É» Ã Â © я Ні ─┐ 東 😀 a B ? \ufffd \xa0 \n'.split(' '), ' ')
const piece = fc
  .tuple(word, fc.array(fc.constantFrom(...PAGES), { maxLength: 4 }))
  .map(([text, pages]) => pages.reduce(misread, text))
const damaged = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''))

test('a second repair changes nothing', () => {
  const hints = fc.constantFrom(undefined, undefined, { locale: 'cs' }, { among: ['gbk', 1251] })
  fc.assert(
    fc.property(damaged, hints, (text, options) => {
      const repaired = repairText(text, options)
      assert.equal(repairText(repaired, options), repaired)
    }),
    { numRuns: 500 },
  )
  const endless = `a${'Â'.repeat(100)}©`
  assert.equal(repairText(repairText(endless)), repairText(endless))
})

test('each line is repaired as it would be alone', () => {
  fc.assert(
    fc.property(fc.array(damaged), fc.constantFrom('\n', '\r\n', '\r'), (lines, end) => {
      assert.equal(repairText(lines.join(end)), lines.map((line) => repairText(line)).join(end))
    }),
  )
})

test('bad arguments are errors, even where there is nothing to repair', () => {
  for (const value of [undefined, null, 1, new Uint8Array(1)]) {
    assert.throws(() => repairText(value), { name: 'TypeError', message: /must be a string/ })
  }
  assert.throws(() => repairText('a', 'ru'), TypeError)
  assert.throws(() => repairText('a', { among: 'gbk' }), TypeError)
  assert.throws(() => repairText('a', { among: ['nonesuch'] }), RangeError)
  assert.throws(() => repairText('a', { locale: 'not a tag' }), RangeError)
})
