// The page says only what is true of the reading that is chosen.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { describeComparison } from '../../docs/playground/words/comparison.js'
import { describeSaved } from '../../docs/playground/words/saving.js'
import { describeFindings, describeReading } from '../../docs/playground/words/verdict.js'
import { ascii, hex } from '../support/bytes.js'
import { askToSave, encoded, findingsOf, opened, RUSSIAN, UTF_8 } from './support.js'

function cardOf(bytes, reading) {
  const file = opened(bytes)
  return Object.values(describeReading(file, reading ?? file.reading)).join('|')
}

function noteOnSaving(bytes, options) {
  const all = { reading: UTF_8, to: 'utf-8', unmappable: 'closest', ...options }
  return describeSaved(askToSave(bytes, all).saved, all)
}

test('the card names the detected encoding, and says why', () => {
  for (const [bytes, card] of [
    [encoded('\ufeffhé', 'utf-32le'), /^UTF-32LE.*Byte order mark.*FF FE 00 00/],
    [encoded(RUSSIAN, 'cp866'), /^IBM866\|Cyrillic \(DOS\)\|Confident/],
    [hex('61 E8'), /^windows-1252.*Not sure/],
    [ascii('plain'), /^UTF-8.*Plain ASCII/],
    [ascii('<meta charset="sjis">'), /^Shift_JIS.*Windows’ variant.*Declared/],
  ]) {
    assert.match(cardOf(bytes), card)
  }
})

test('another reading inherits nothing of the verdict', () => {
  for (const text of [RUSSIAN, `\ufeff${RUSSIAN}`, '<meta charset="utf-8">', 'plain']) {
    const card = cardOf(encoded(text), { charset: 'ibm850' })
    assert.match(card, /^IBM850\|Western European \(DOS\)\|Your choice/)
    assert.doesNotMatch(card, /Confident|Declared|Plain ASCII|this encoding/)
  }
})

test('a declaration is quoted as it is written', () => {
  for (const text of [
    '<meta charset="iso-8859-1">',
    '<!-- <meta charset="cp1252"> --><meta content="text/html; charset=iso-8859-1" http-equiv=content-type>',
    "<?xml version='1.0' encoding = 'iso-8859-1'?>",
  ]) {
    assert.match(cardOf(ascii(text)), /declares “iso-8859-1”, which browsers read as windows-1252/)
  }
})

test('bytes are called valid only in the encoding that read them', () => {
  const said = (bytes, reading) => describeFindings(findingsOf(hex(bytes), reading), reading)
  assert.equal(said('E9', { charset: 'us-ascii' }), 'Every byte is valid windows-1252.')
  assert.match(cardOf(hex('E9'), { charset: 'us-ascii' }), /read as windows-1252/)
  assert.equal(said('E9', UTF_8), '1 bad sequence in UTF-8.')
  const mixed = { ...UTF_8, fallback: 'windows-1253' }
  assert.equal(said('E9', mixed), 'Read 1 sequence as windows-1253. The rest is valid UTF-8.')
  assert.equal(said('AA', mixed), 'Neither encoding has 1 byte.')
})

test('"Nothing was lost" is said only when nothing was', () => {
  const marked = encoded('\ufeffé')
  assert.equal(noteOnSaving(encoded('é')), 'Nothing was lost.')
  assert.equal(
    noteOnSaving(marked, { bom: true }),
    'Nothing was lost. The byte order mark was kept.',
  )
  for (const options of [{ bom: false }, { bom: true, to: 'windows-1252' }]) {
    assert.equal(noteOnSaving(marked, options), 'The byte order mark was left out.')
  }
  const reading = { ...UTF_8, repair: true }
  assert.equal(noteOnSaving(encoded('EntrÃ©e'), { reading }), 'Garbled text was repaired.')
  const losses = { badCount: 1, changedCount: 2 }
  assert.equal(noteOnSaving(ascii('a'), { losses }), 'Replaced 2 characters and 1 bad sequence.')
})

test('a declaration that saving makes false is pointed out, even behind a mark', () => {
  const bytes = encoded('\ufeff<?xml version="1.0" encoding="UTF-16"?>', 'utf-16le')
  const reading = { charset: 'utf-16le' }
  assert.match(noteOnSaving(bytes, { reading }), /still declares “UTF-16”/)
  assert.doesNotMatch(noteOnSaving(bytes, { reading, to: 'utf-16be' }), /declares/)
})

test('the check of the browser answers yes or no, and says where', () => {
  const right = { encoding: 'utf-8', tried: 9, differing: 0 }
  assert.match(describeComparison([right, right]), /^Yes.*18 inputs/)
  assert.equal(
    describeComparison([
      right,
      { encoding: 'big5', differing: 4 },
      { encoding: 'gbk', isMissing: true },
    ]),
    'No. It departs from the Standard in Big5. It lacks GBK.',
  )
})
