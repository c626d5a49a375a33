// What saving a text in another encoding would change.
import { isUnicode } from '../shared/encodings.js'
import { decodeText, encodeText } from '../shared/library.js'
import { finalChunks } from './repair.js'
import { BAD } from './text-chunks.js'

const CODE_POINTS = 0x110000
const CHECKS_PER_STEP = 2048

function tally(text, counts) {
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at)
    counts[codePoint]++
    if (codePoint > 0xffff) at++
  }
}

/** 0 if nothing tells what the character was, 1 if it looks like another, 2 if it is spelled out. */
function mildnessOf({ character, becomes }) {
  if (/^[?\ufffd]*$/.test(becomes)) return 0
  return becomes === `&#${character.codePointAt(0)};` ? 2 : 1
}

const worstFirst = (a, b) => mildnessOf(a) - mildnessOf(b) || b.count - a.count

/**
 * Returns the number of bad sequences, and the characters that would not read back as themselves.
 * Reading back also catches what an encoder changes without complaint, such as ¥ in Shift_JIS.
 */
export function* findLosses(bytes, { reading, to, unmappable }) {
  const step = 'Checking that the text fits'
  const counts = new Uint32Array(CODE_POINTS)
  let badCount = 0
  for (const chunk of finalChunks(bytes, reading, { onBad: () => badCount++ })) {
    if (!isUnicode(to)) tally(chunk.text, counts)
    yield { progress: { step, done: chunk.done } }
  }
  counts[BAD.charCodeAt(0)] = 0

  const readBack = (character) =>
    decodeText(encodeText(character, to, { unmappable, bom: false }), { charset: to, bom: 'keep' })
  const changes = []
  for (let codePoint = 0, checked = 0; codePoint < CODE_POINTS; codePoint++) {
    if (counts[codePoint] === 0) continue
    const character = String.fromCodePoint(codePoint)
    const becomes = readBack(character)
    if (becomes !== character) changes.push({ character, becomes, count: counts[codePoint] })
    if (++checked % CHECKS_PER_STEP === 0) yield { progress: { step, done: 1 } }
  }
  return {
    badCount,
    badBecomes: readBack('\ufffd'),
    changedCount: changes.reduce((sum, { count }) => sum + count, 0),
    changes: changes.sort(worstFirst),
  }
}
