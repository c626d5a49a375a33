// The code pages in which UTF-8 is read by mistake, and the sequences that this leaves in text.
import { once } from '../../support/once.js'
import { decodeText } from '../with-detection.js'

/** Of two that explain as much, the earlier is taken. */
const PAGES = ['windows-1252', 'windows-1250', 'windows-1251', 'macintosh', 'ibm437', 'ibm850']

export const SPACE = 0x20
const NO_BREAK_SPACE = 0xa0

/** For each code unit, the byte from 80 up that was read as it, or 0. */
export type Misreading = Uint8Array

function misreadingOf(page: string): Misreading {
  const bytes = new Uint8Array(0x10000)
  const everyByte = new Uint8Array(0x100).map((_, byte) => byte)
  const characters = decodeText(everyByte, { charset: page })
  for (let byte = 0x80; byte < 0x100; byte++) {
    bytes[characters.charCodeAt(byte)] = byte
    // Latin-1 differs only in having controls from 80 to 9F, so one table serves for both.
    if (page === 'windows-1252') bytes[byte] = byte
  }
  if (page === 'macintosh') {
    // Apple's first table has the currency sign for the euro, and the ohm sign for omega.
    bytes[0xa4] = 0xdb
    bytes[0x2126] = 0xbd
  }
  return bytes
}

export const misreadings = /* @__PURE__ */ once(() => PAGES.map(misreadingOf))

export const isContinuation = (byte: number): boolean => byte >> 6 === 2

/** The length of the sequence that a byte starts, or 0. */
export const sequenceLength = (lead: number): number =>
  lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4

/** Whether a space could once have been the continuation byte A0. */
export const mayLoseSpaces = (bytes: Misreading): boolean => bytes[NO_BREAK_SPACE] === 0xa0

export const NO_SEQUENCE = -1
/** A sequence with U+FFFD or "?" in place of a byte that the page lacks, as in "â€?". */
export const LOST = -2

const LEAST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x10000]

/** The code point whose UTF-8 was misread as the text at `at`. */
export function readSequence(text: string, at: number, bytes: Misreading): number {
  const lead = bytes[text.charCodeAt(at)]
  const length = sequenceLength(lead)
  if (length === 0 || at + length > text.length) return NO_SEQUENCE
  let codePoint = lead & (0x7f >> length)
  let isLost = false
  for (let next = at + 1; next < at + length; next++) {
    const unit = text.charCodeAt(next)
    const byte = unit === SPACE && mayLoseSpaces(bytes) ? NO_BREAK_SPACE : bytes[unit]
    if (unit === 0xfffd || unit === 0x3f) isLost = true
    else if (!isContinuation(byte)) return NO_SEQUENCE
    codePoint = (codePoint << 6) | (byte & 0x3f)
  }
  if (isLost) return LOST
  const isScalar = codePoint <= 0x10ffff && codePoint >> 11 !== 0xd800 >> 11
  return isScalar && codePoint >= LEAST_OF_LENGTH[length] ? codePoint : NO_SEQUENCE
}
