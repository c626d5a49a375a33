// https://encoding.spec.whatwg.org/#iso-2022-jp
import { packedIso2022JpKatakana } from '../../tables/iso-2022-jp-katakana.js'
import { once } from '../support/once.js'
import { scalarValueAt } from '../support/surrogates.js'
import type { Codec, Cursor, DecodeScan, EncodeScan } from './driver/contract.js'
import { fillSequences, type Layout, pairTable } from './driver/double-byte.js'
import { scanningEncoder } from './driver/encode.js'
import { addLookalikes, FIRST_KATAKANA, jis0208 } from './indexes/jis0208.js'
import { unpackIndex } from './indexes/packed-index.js'

const ESC = 0x1b

// The character sets, which a cursor's `mode` holds.
const ASCII = 0
const ROMAN = 1
const KATAKANA = 2
const JIS0208 = 3

/** Added to the decoder's mode while nothing has followed an escape sequence. */
const JUST_ESCAPED = 4

/** The two bytes after ESC that the encoder writes for each set. */
const ESCAPES = [0x2842, 0x284a, 0x2849, 0x2442]

/** The decoder also takes the 1978 edition's escape sequence for JIS X 0208. */
const ESCAPE_OF_1978 = 0x2440

const layout: Layout = { leads: [[0x21, 0x7e]], trails: [[0x21, 0x7e]] }

const pairsOfJis0208 = once(() => pairTable(jis0208(), layout))

const isShiftOrEscape = (byte: number): boolean => byte === 0x0e || byte === 0x0f || byte === ESC

/** Decodes text in one character set up to the next ESC. Its result is that of a `DecodeScan`. */
function scanText(
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
  cursor: Cursor,
  set: number,
): number {
  let { read, written } = cursor
  let badLength = 0
  if (set === JIS0208) {
    const pairs = pairsOfJis0208()
    for (const last = end - 1; read < last; read += 2, written++) {
      const unit = pairs[bytes[read] * 0x100 + bytes[read + 1]]
      if (unit === 0) break
      units[written] = unit
    }
    if (read < end && bytes[read] !== ESC) {
      if (bytes[read] < 0x21 || bytes[read] > 0x7e) badLength = 1
      else if (read + 1 < end) badLength = bytes[read + 1] === ESC ? 1 : 2
    }
  } else {
    for (; read < end; read++) {
      let unit = bytes[read]
      if (set === KATAKANA) {
        if (unit < 0x21 || unit > 0x5f) break
        unit += FIRST_KATAKANA - 0x21
      } else if (unit > 0x7f || (unit <= ESC && isShiftOrEscape(unit))) break
      else if (set === ROMAN) unit = unit === 0x5c ? 0xa5 : unit === 0x7e ? 0x203e : unit
      units[written++] = unit
    }
    if (read < end && bytes[read] !== ESC) badLength = 1
  }
  cursor.read = read
  cursor.written = written
  return badLength
}

// https://encoding.spec.whatwg.org/#iso-2022-jp-decoder
const decode: DecodeScan = (bytes, end, units, cursor) => {
  while (cursor.read < end) {
    const set = cursor.mode & ~JUST_ESCAPED
    if (bytes[cursor.read] !== ESC) {
      cursor.mode = set
      const badLength = scanText(bytes, end, units, cursor, set)
      if (badLength || cursor.read === end || bytes[cursor.read] !== ESC) return badLength
    }

    const { read } = cursor
    const mayGoOn = read + 1 === end || bytes[read + 1] === 0x24 || bytes[read + 1] === 0x28
    if (read + 2 >= end && mayGoOn && !cursor.isLast) return 0
    const escape = read + 2 < end ? (bytes[read + 1] << 8) | bytes[read + 2] : 0
    const nextSet = escape === ESCAPE_OF_1978 ? JIS0208 : ESCAPES.indexOf(escape)
    if (nextSet < 0) {
      cursor.mode = set
      return 1
    }

    // The second of two escape sequences in a row is an error, and takes effect all the same.
    const isSecondInARow = cursor.mode !== set
    cursor.mode = nextSet | JUST_ESCAPED
    if (isSecondInARow) return 3
    cursor.read += 3
  }
  return 0
}

const sequenceTable = once(() => {
  const sequences = new Uint16Array(0x10000)
  fillSequences(sequences, jis0208(), layout)
  addLookalikes(sequences)
  unpackIndex(packedIso2022JpKatakana).forEach((fullWidth, pointer) => {
    sequences[FIRST_KATAKANA + pointer] = sequences[fullWidth]
  })
  return sequences
})

function writeEscape(bytes: Uint8Array, at: number, set: number): number {
  bytes[at] = ESC
  bytes[at + 1] = ESCAPES[set] >> 8
  bytes[at + 2] = ESCAPES[set]
  return at + 3
}

// https://encoding.spec.whatwg.org/#iso-2022-jp-encoder
const encode: EncodeScan = (text, end, bytes, cursor) => {
  const sequences = sequenceTable()
  // V8 is five times slower at `text.charCodeAt` once it has met many kinds of string there.
  const { charCodeAt } = String.prototype
  let { read, written, mode } = cursor
  let unmappable = 0
  for (; read < end; read++) {
    const unit = charCodeAt.call(text, read)
    let sequence = sequences[unit]
    // Runs of kanji and kana are the common case, and need no escape sequence.
    if (sequence > 0xff && mode === JIS0208) {
      bytes[written] = sequence >> 8
      bytes[written + 1] = sequence
      written += 2
      continue
    }

    let set = mode === JIS0208 ? ASCII : mode
    if (unit < 0x80) {
      sequence = unit
      if (unit === 0x5c || unit === 0x7e) set = ASCII
      // The Standard reports SO, SI and ESC as U+FFFD, so that no replacement can put them in the
      // output.
      else if (unit <= ESC && isShiftOrEscape(unit)) unmappable = 0xfffd
    } else if (sequence === 0) unmappable = scalarValueAt(text, read)
    else set = sequence > 0xff ? JIS0208 : ROMAN

    // The Standard switches from JIS X 0208 to ASCII before it reports an error. Here the
    // replacement text causes that switch. For a character reference the bytes are the same, and
    // for any other replacement this avoids two escape sequences in a row, which would not decode.
    if (unmappable) break
    if (set !== mode) written = writeEscape(bytes, written, (mode = set))
    if (sequence > 0xff) bytes[written++] = sequence >> 8
    bytes[written++] = sequence
  }
  cursor.read = read
  cursor.written = written
  cursor.mode = mode
  return unmappable
}

function returnToAscii(bytes: Uint8Array, cursor: Cursor): void {
  if (cursor.mode !== ASCII) cursor.written = writeEscape(bytes, cursor.written, ASCII)
}

export const iso2022Jp: Codec = {
  id: 'iso-2022-jp',
  decoder: { scan: decode },
  encoder: scanningEncoder({ scan: encode, finish: returnToAscii }),
}
