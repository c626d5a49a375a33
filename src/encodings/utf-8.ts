import { type Bytes, concatBytes } from '../platform/bytes.js'
import { utf8FastPaths } from '../platform/decode-utf8.js'
import { fastEncodeUtf8, fastEncodeUtf8Into, SHORTEST_FAST_TEXT } from '../platform/encode-utf8.js'
import type { EncodeIntoResult } from '../platform/native-encoder.js'
import type { Decoder, DecodeScan } from './contract.js'
import { isLeadSurrogate, isTrailSurrogate, writeCodePoint } from './surrogates.js'

// https://encoding.spec.whatwg.org/#utf-8-decoder
const scan: DecodeScan = (bytes, end, units, cursor) => {
  let { read, written } = cursor
  let badLength = 0
  while (read < end) {
    const lead = bytes[read]
    if (lead < 0x80) {
      units[written++] = lead
      read++
      continue
    }

    // Nearly all text is whole sequences of two or three bytes, which need no inner loop.
    if (read + 2 < end) {
      const second = bytes[read + 1] ^ 0x80
      if (lead < 0xe0) {
        if (lead >= 0xc2 && second < 0x40) {
          units[written++] = ((lead & 0x1f) << 6) | second
          read += 2
          continue
        }
      } else {
        const third = bytes[read + 2] ^ 0x80
        // A four-byte lead lands above U+FFFF, where the test for U+E000 to U+FFFF refuses it.
        const unit = ((lead & 0x1f) << 12) | (second << 6) | third
        if ((second | third) < 0x40 && unit >= 0x800 && (unit < 0xd800 || unit >> 13 === 7)) {
          units[written++] = unit
          read += 3
          continue
        }
      }
    }

    if (lead < 0xc2 || lead > 0xf4) {
      badLength = 1
      break
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
    let lower = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
    let upper = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
    let codePoint = lead & (0x7f >> length)
    let seen = 1
    for (; seen < length && read + seen < end; seen++) {
      const byte = bytes[read + seen]
      if (byte < lower || byte > upper) {
        badLength = seen
        break
      }
      codePoint = (codePoint << 6) | (byte & 0x3f)
      lower = 0x80
      upper = 0xbf
    }
    if (seen < length) break
    written = writeCodePoint(units, written, codePoint)
    read += length
  }
  cursor.read = read
  cursor.written = written
  return badLength
}

export const utf8Decoder: Decoder = {
  scan,
  fast: utf8FastPaths,
  // Cutting in front of any lead byte is safe: it ends the sequence before it either way.
  wholeEnd: (bytes, _start, end) =>
    end -
    (bytes[end - 1] >= 0xc0 ? 1 : bytes[end - 2] >= 0xe0 ? 2 : bytes[end - 3] >= 0xf0 ? 3 : 0),
}

// https://encoding.spec.whatwg.org/#utf-8-encoder
function writeUtf8(text: string, start: number, bytes: Uint8Array, room: number): EncodeIntoResult {
  const end = text.length
  let read = start
  let written = 0
  for (; read < end && written < room; read++) {
    let unit = text.charCodeAt(read)
    if (unit < 0x80) {
      bytes[written++] = unit
      continue
    }
    if (unit < 0x800) {
      if (written + 2 > room) break
      bytes[written++] = 0xc0 | (unit >> 6)
    } else {
      const isSurrogate = (unit & 0xf800) === 0xd800
      if (isSurrogate && isLeadSurrogate(unit) && isTrailSurrogate(text.charCodeAt(read + 1))) {
        if (written + 4 > room) break
        unit = text.codePointAt(read++)!
        bytes[written++] = 0xf0 | (unit >> 18)
        bytes[written++] = 0x80 | ((unit >> 12) & 0x3f)
      } else {
        if (written + 3 > room) break
        if (isSurrogate) unit = 0xfffd
        bytes[written++] = 0xe0 | (unit >> 12)
      }
      bytes[written++] = 0x80 | ((unit >> 6) & 0x3f)
    }
    bytes[written++] = 0x80 | (unit & 0x3f)
  }
  return { read, written }
}

/** As `TextEncoder.encodeInto`. `room` is the destination's length. */
export function encodeUtf8Into(
  text: string,
  destination: Uint8Array,
  room: number,
): EncodeIntoResult {
  // Some natives convert all they are given, and no more than `room` code units can fit. If the
  // slice splits a pair, its half is the last unit, with one byte of room at most: it stays unread.
  const isWorthACall = room >= SHORTEST_FAST_TEXT && text.length >= SHORTEST_FAST_TEXT
  return (
    (isWorthACall && fastEncodeUtf8Into(text.slice(0, room), destination)) ||
    writeUtf8(text, 0, destination, room)
  )
}

const SCRATCH_LENGTH = 0x10000
let scratch: Bytes | undefined

/** The UTF-8 of `text`, with lone surrogates replaced, in an array that owns its buffer. */
export function encodeUtf8(text: string): Bytes {
  const { length } = text
  const fast = length >= SHORTEST_FAST_TEXT && fastEncodeUtf8(text)
  if (fast) return fast

  scratch ??= new Uint8Array(SCRATCH_LENGTH)
  let pieces: Bytes[] | undefined
  for (let start = 0; ;) {
    const { read, written } = writeUtf8(text, start, scratch, SCRATCH_LENGTH)
    const piece = scratch.slice(0, written)
    if (read === length) return pieces ? concatBytes([...pieces, piece]) : piece
    pieces ??= []
    pieces.push(piece)
    start = read
  }
}

export function utf8Length(text: string): number {
  const end = text.length
  let length = end
  for (let at = 0; at < end; at++) {
    const unit = text.charCodeAt(at)
    if (unit < 0x80) continue
    length += unit < 0x800 ? 1 : 2
    if (unit >= 0xd800 && isLeadSurrogate(unit) && isTrailSurrogate(text.charCodeAt(at + 1))) at++
  }
  return length
}
