// UTF-16 and UTF-32 without a BOM, which are judged by the start of the input.
import { packedCommonCodePoints } from '../../../tables/detection/model.js'
import { once } from '../../support/once.js'
import { ESCAPE, isLowerCase, isPlain, isSeparator, SPACE } from './ascii.js'
import { unpackCells } from './packed.js'

const BAD_COST = 32
const RARE_COST = 22
const PADDING_COST = 6
const CUT_BYTE_COST = 12
/** Random code units cost about 19 bits each, and Chinese about 12. */
const MOST_COST_PER_UNIT = 15.5
/** Few other things are valid UTF-32, so a word or two of it may cost this much more. */
const UTF32_ALLOWANCE = 8
const MOST_COST_IF_NO_RIVAL = 23
/** The alphabets below U+0E00 put ASCII between words. A longer run is a row of numbers. */
const LONGEST_ALPHABETIC_WORD = 32
const LONGEST_ASCII_WORD = 12
const LONGEST_RUN_OF_ACCENTS = 4

const FIRST_HAN = 0x4e00
const commonCodePoints = /* @__PURE__ */ once(() =>
  Uint8Array.from(unpackCells(packedCommonCodePoints, 2)),
)

/** The bits of surprise at a code point, after `last` was the latest outside ASCII. */
function codePointCost(codePoint: number, last: number): number {
  if (codePoint < 0xa0) return isPlain(codePoint) || codePoint === ESCAPE ? 5.5 : BAD_COST
  if (codePoint >= 0x3000 && codePoint < 0x3100) {
    return codePoint >= 0x3020 && codePoint <= 0x3040 ? RARE_COST : 7.5
  }
  const isHan = codePoint >= FIRST_HAN && codePoint < 0xa000
  if (isHan || (codePoint >= 0xac00 && codePoint < 0xd7a4)) {
    return commonCodePoints()[codePoint - FIRST_HAN] === 1 ? 11 : 16
  }
  if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint < 0xe000)) return 2 * BAD_COST
  if (codePoint === 0xfffe || codePoint === 0xffff) return BAD_COST
  const isUnused =
    codePoint < 0x10000 ? codePoint >= 0xe000 && codePoint < 0xfb00 : codePoint > 0x31fff
  if (isUnused || (codePoint >= 0x3400 && codePoint < FIRST_HAN)) return RARE_COST
  // Phonetic letters and modifiers are what small numbers in binary data look like.
  if (codePoint >= 0x180 && codePoint < 0x300) {
    return /[\u018f\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0259\u02bb\u02bc]/.test(
      String.fromCharCode(codePoint),
    )
      ? 12
      : RARE_COST
  }
  // An alphabet keeps to a small range.
  // The rare scripts from U+A000 are what kana in EUC-JP look like.
  if (Math.abs(codePoint - last) < 0x80) return codePoint >= 0xa000 && codePoint < 0xa600 ? 12 : 7
  if (codePoint < 0x180) return codePoint < 0x100 ? 9 : 12
  if (codePoint < 0x370) return 20
  if (codePoint > 0xffff) return codePoint >> 12 === 0x1f ? 14 : 24
  const isPunctuation =
    (codePoint >= 0x2010 && codePoint < 0x2027) || codePoint >> 5 === 0xff00 >> 5
  return isPunctuation ? 11 : codePoint < 0x1000 ? 14 : 18
}

/** The bits of surprise at a character, whatever came before it. */
export const commonnessCost = (codePoint: number): number => codePointCost(codePoint, 0)

function unitAt(bytes: number[], at: number, size: number, isBigEndian: boolean): number {
  let unit = 0
  for (let place = 0; place < size; place++) {
    unit = unit * 256 + bytes[at + (isBigEndian ? place : size - 1 - place)]
  }
  return unit
}

/**
 * The cost of the bytes as text in units of `size` bytes, or Infinity if they are not that. Where
 * there is no other choice, unlikely text will do.
 */
export function wideCost(
  bytes: number[],
  size: number,
  isBigEndian: boolean,
  isForced: boolean,
): number {
  let count = Math.floor(bytes.length / size)
  // NULs may end or pad a text.
  while (count > 0 && unitAt(bytes, (count - 1) * size, size, isBigEndian) === 0) count--
  const mostPerUnit = isForced ? MOST_COST_IF_NO_RIVAL : MOST_COST_PER_UNIT
  let run = 0
  let cost = count * size + size <= bytes.length ? PADDING_COST : 0
  let badCount = 0
  let last = 0
  for (let index = 0; index < count; index++) {
    let codePoint = unitAt(bytes, index * size, size, isBigEndian)
    if (size === 2 && codePoint >> 10 === 0xd800 >> 10) {
      // A sample may end between two surrogates.
      const low = index + 1 < count ? unitAt(bytes, index * 2 + 2, 2, isBigEndian) : 0xdc00
      if (low >> 10 === 0xdc00 >> 10) {
        codePoint = 0x10000 + ((codePoint & 0x3ff) << 10) + (low & 0x3ff)
        index++
      }
    }
    run = codePoint >= 0x80 && codePoint < 0xe00 ? run + 1 : 0
    const longestRun = codePoint < 0x370 ? LONGEST_RUN_OF_ACCENTS : LONGEST_ALPHABETIC_WORD
    const own = Math.max(codePointCost(codePoint, last), run > longestRun ? BAD_COST - 1 : 0)
    cost += own
    if (own >= BAD_COST && ++badCount > (count + 24) / 32) return Infinity
    if (cost > mostPerUnit * index + 4 * BAD_COST) return Infinity
    if (codePoint >= 0x80) last = codePoint
  }
  return count > 0 && cost <= mostPerUnit * count + (size === 4 ? UTF32_ALLOWANCE : 0)
    ? cost + CUT_BYTE_COST * (bytes.length % size)
    : Infinity
}

/** Whether it has words, no controls, nothing for private use and no lone surrogate. */
export function isSoundWide(bytes: number[], size: number, isBigEndian: boolean): boolean {
  // A row of small numbers reads as ASCII with no spaces.
  const isUnbroken = bytes.every((byte) => byte === 0 || (byte > SPACE && byte < 0x80))
  if (
    size === 4 &&
    isUnbroken &&
    bytes.length > 4 * LONGEST_ASCII_WORD &&
    !bytes[isBigEndian ? 2 : 1]
  ) {
    return false
  }
  let wantsLow = false
  let accents = 0
  for (let at = 0; at + size <= bytes.length; at += size) {
    const unit = unitAt(bytes, at, size, isBigEndian)
    const isControl = unit > 0 && unit < 0xa0 && !isPlain(unit) && unit !== ESCAPE
    if (isControl || (unit >= 0xe000 && unit < 0xf900) || unit >= 0xf0000) return false
    if (wantsLow !== (unit >> 10 === 0xdc00 >> 10)) return false
    wantsLow = unit >> 10 === 0xd800 >> 10
    if (unit >= 0xa0 && unit < 0x370) accents++
  }
  // Numbers in the hundreds read as accented letters, with too few plain ones among them.
  return 2 * accents * size <= bytes.length
}

const EAST_ASIAN_BLOCK = 0x30
const GREEK_BLOCK = 0x03
const POLYTONIC_BLOCK = 0x1f

/**
 * Whether bytes with no NUL could be UTF-16. Such text has no ASCII, not even a space, so it is East
 * Asian or a single word. A byte beside a separator reads as an accented Latin letter or the like,
 * and those make no text without plain ones. Bytes that are valid UTF-8 must keep to one script.
 */
export function mayBeUtf16WithoutAscii(
  bytes: number[],
  isBigEndian: boolean,
  isUtf8: boolean,
): boolean {
  const blocks = bytes
    .slice(0, bytes.length - (bytes.length % 2))
    .filter((_, at) => at % 2 === (isBigEndian ? 0 : 1))
  // Punctuation and symbols go with any script.
  const scripts = blocks
    .filter((block) => block < 0x20 || block >= 0x28)
    .map((block) => Math.min(block, EAST_ASIAN_BLOCK))
  if (isUtf8) return scripts.every((script) => script === scripts[0] && !isSeparator(script))
  const isGreek = scripts.every((script) => script === GREEK_BLOCK || script === POLYTONIC_BLOCK)
  return isGreek || scripts.filter(isSeparator).length * 16 <= blocks.length
}

/** The bits of surprise at a plain ASCII byte. */
export const plainByteCost = (byte: number): number =>
  isLowerCase(byte) || byte === SPACE || byte === 0x2c ? 4.5 : 6.5

const LONGEST_ASCII_LOOK_ALIKE = 64
const DECISIVE_LEAD = 16

/**
 * Whether the input starts with enough ASCII text to rule out UTF-16, in which Chinese and Japanese
 * can look like ASCII for a few characters. More input never turns a yes into a no.
 */
export function startsAsAscii(head: number[]): boolean {
  let littleEndianLag = 0
  let bigEndianLag = 0
  for (let at = 0; at + 1 < head.length; at += 2) {
    const first = head[at]
    const second = head[at + 1]
    // A terminal's colours start with an escape and "[".
    const isColour = first === ESCAPE ? second === 0x5b : second === ESCAPE && head[at + 2] === 0x5b
    if (!isColour && !(isPlain(first) && isPlain(second))) return false
    const asAscii = plainByteCost(first) + plainByteCost(second)
    const lastAt = Math.max(0, at - 2)
    littleEndianLag +=
      codePointCost(second * 256 + first, at && unitAt(head, lastAt, 2, false)) - asAscii
    bigEndianLag +=
      codePointCost(first * 256 + second, at && unitAt(head, lastAt, 2, true)) - asAscii
    const isDecided = at > 0 && Math.min(littleEndianLag, bigEndianLag) >= DECISIVE_LEAD
    if (isDecided || at + 2 >= LONGEST_ASCII_LOOK_ALIKE) return true
  }
  return false
}
