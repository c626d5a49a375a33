// Windows' three forms of ISO-2022-JP. They are read alike, and differ in how they write half-width
// katakana. https://www.iana.org/assignments/charset-reg/CP50220
import type { Codec, Cursor, Decoder, Encoder } from '../../../encodings/driver/contract.js'
import { DECODED, emit } from '../../../encodings/driver/double-byte.js'
import { scanningEncoder } from '../../../encodings/driver/encode.js'
import { once } from '../../../support/once.js'
import { scalarValueAt } from '../../../support/surrogates.js'
import { type Charset, defineCharset } from '../../definition.js'
import {
  type CharacterSet,
  characterSetOf,
  FIRST_KATAKANA,
  isKatakanaPosition,
  pairsByUnit,
} from './double-byte-sets.js'
import {
  ESC,
  isShiftOrEscape,
  readEscape,
  readPair,
  SHIFT_IN,
  SHIFT_OUT,
  writeEscape,
} from './iso-2022.js'

// The character sets, which a cursor's `mode` holds.
const ASCII = 0
const ROMAN = 1
const KATAKANA = 2
const JIS0208 = 3
const JIS0212 = 4

/** Added to the mode between SO and SI, where bytes are katakana whatever the set. */
const SHIFTED = 8

/** Each set's escape sequence. JIS X 0212 is only read: Java writes it under these names. */
const ESCAPES = ['(B', '(J', '(I', '$B', '$(D']

const ESCAPE_OF_1978 = '$@'

/** Where JIS X 0201's Roman set differs from ASCII. */
const ROMAN_BYTES = '\\~'
const ROMAN_CHARACTERS = '¥\u203e'

/** The code unit of a byte that stands alone in this mode, or -1. */
function singleUnit(byte: number, mode: number): number {
  if (byte > 0x7f || (byte > 0x20 && (mode === KATAKANA || mode >= SHIFTED))) {
    const position = (byte & 0x7f) - 0x21
    return isKatakanaPosition(position) ? FIRST_KATAKANA + position : -1
  }
  const roman = mode === ROMAN ? ROMAN_BYTES.indexOf(String.fromCharCode(byte)) : -1
  return roman < 0 ? byte : ROMAN_CHARACTERS.charCodeAt(roman)
}

function createDecoder(jis0208: CharacterSet, jis0212: () => CharacterSet): Decoder {
  const escapes = new Map(ESCAPES.map((escape, set) => [escape, set])).set(ESCAPE_OF_1978, JIS0208)
  return {
    scan(bytes, end, units, cursor) {
      let outcome = DECODED
      while (outcome === DECODED && cursor.read < end) {
        const { mode } = cursor
        const byte = bytes[cursor.read]
        if (byte === ESC) outcome = readEscape(bytes, end, cursor, escapes)
        else if (byte === SHIFT_OUT || byte === SHIFT_IN) {
          cursor.mode = byte === SHIFT_OUT ? mode | SHIFTED : mode & ~SHIFTED
          cursor.read++
        } else if (mode === JIS0208 || mode === JIS0212) {
          outcome = readPair(bytes, end, units, cursor, mode === JIS0208 ? jis0208 : jis0212())
        } else {
          const unit = singleUnit(byte, mode)
          outcome = unit < 0 ? 1 : emit(units, cursor, unit, 1)
        }
      }
      return outcome === DECODED ? 0 : outcome
    },
  }
}

/** SO always follows ASCII, because readers disagree on what it does to another set. */
function switchTo(mode: number, bytes: Uint8Array, cursor: Cursor): void {
  if (mode === cursor.mode) return
  const set = mode & ~SHIFTED
  if (cursor.mode === SHIFTED) bytes[cursor.written++] = SHIFT_IN
  if (set !== (cursor.mode & ~SHIFTED)) {
    cursor.written = writeEscape(bytes, cursor.written, ESCAPES[set])
  }
  if (mode === SHIFTED) bytes[cursor.written++] = SHIFT_OUT
  cursor.mode = mode
}

function createEncoder(jis0208: CharacterSet, katakanaMode: number): Encoder {
  const pairs = pairsByUnit(jis0208)
  pairs[0x2212] = pairs[0xff0d] // − as －
  return scanningEncoder({
    scan(text, end, bytes, cursor) {
      for (; cursor.read < end; cursor.read++) {
        const unit = text.charCodeAt(cursor.read)
        let lastByte = pairs[unit]
        if (lastByte) {
          switchTo(JIS0208, bytes, cursor)
          bytes[cursor.written++] = lastByte >> 8
        } else if (unit < 0x80 && !isShiftOrEscape(unit)) {
          switchTo(ASCII, bytes, cursor)
          lastByte = unit
        } else if (isKatakanaPosition(unit - FIRST_KATAKANA)) {
          switchTo(katakanaMode, bytes, cursor)
          lastByte = unit - FIRST_KATAKANA + 0x21
        } else {
          const roman = ROMAN_CHARACTERS.indexOf(text[cursor.read])
          if (roman < 0) return scalarValueAt(text, cursor.read)
          switchTo(ROMAN, bytes, cursor)
          lastByte = ROMAN_BYTES.charCodeAt(roman)
        }
        bytes[cursor.written++] = lastByte
      }
      return 0
    },
    finish: (bytes, cursor) => switchTo(ASCII, bytes, cursor),
  })
}

export function cp5022x(eucJp: Codec, iso2022Jp: Codec): Charset[] {
  const jis0208 = once(() => characterSetOf(eucJp))
  const jis0212 = once(() => characterSetOf(eucJp, 0x8f))
  const define = (name: string, katakana: string, aliases: string, encoder: () => Encoder) =>
    defineCharset({
      name,
      title: `Japanese (ISO-2022-JP, Windows, ${katakana})`,
      family: 'mail',
      aliases,
      keepsAscii: false,
      guessedAs: 'iso-2022-jp',
      decoder: () => createDecoder(jis0208(), jis0212),
      encoder,
    })
  return [
    define('cp50220', 'full-width kana', 'csCP50220', () => iso2022Jp.encoder),
    define('cp50221', 'half-width kana', 'iso-2022-jp-ms windows-iso2022jp', () =>
      createEncoder(jis0208(), KATAKANA),
    ),
    define('cp50222', 'half-width kana by SO and SI', '', () => createEncoder(jis0208(), SHIFTED)),
  ]
}
