import { forwarderFor } from '#backend/forwarding'
import { fastDecodeUtf8, fastEncodeUtf8, fastEncodeUtf8Into } from '#backend/utf-8'
import type { EncodeIntoResult } from '../backends/contract.js'
import { type Bytes, takeFirst } from '../support/bytes.js'
import {
  isLeadSurrogate,
  isTrailSurrogate,
  scalarValueAt,
  writeCodePoint,
} from '../support/surrogates.js'
import type { Decoder, DecodeScan } from './driver/contract.js'

// https://encoding.spec.whatwg.org/#utf-8-decoder
const scan: DecodeScan = (bytes, end, units, cursor) => {
  let { read, written } = cursor
  let badLength = 0
  for (; read < end; written++) {
    const lead = bytes[read]
    if (lead < 0x80) {
      units[written] = lead
      read++
      continue
    }

    // Valid sequences of two or three bytes are the common case, and are decoded without the loop
    // below.
    if (read + 2 < end) {
      const second = bytes[read + 1] ^ 0x80
      if (lead < 0xe0) {
        if (lead >= 0xc2 && second < 0x40) {
          units[written] = ((lead & 0x1f) << 6) | second
          read += 2
          continue
        }
      } else {
        const third = bytes[read + 2] ^ 0x80
        // With a four-byte lead, `unit` is above U+FFFF. So `unit >> 13 === 7`, the test for U+E000
        // to U+FFFF, refuses it.
        const unit = ((lead & 0x1f) << 12) | (second << 6) | third
        if ((second | third) < 0x40 && unit >= 0x800 && (unit < 0xd800 || unit >> 13 === 7)) {
          units[written] = unit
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
    // One is subtracted because the outer loop adds one to `written`.
    written = writeCodePoint(units, written, codePoint) - 1
    read += length
  }
  cursor.read = read
  cursor.written = written
  return badLength
}

export const utf8Decoder: Decoder = {
  scan,
  fast: fastDecodeUtf8,
  forward: /* @__PURE__ */ forwarderFor(),
  hasBOM: true,
}

// https://encoding.spec.whatwg.org/#utf-8-encoder, from `read` until `end` or until `room` is full
function writeUtf8(
  text: string,
  end: number,
  bytes: Uint8Array,
  room: number,
  read: number,
  written: number,
): EncodeIntoResult {
  while (read < end) {
    // Up to `stop` the output is sure to fit, so the inner loop need not check. A code unit makes
    // at most three bytes, and a surrogate pair that straddles `stop` makes one more.
    let stop = read + (((room - written - 1) / 3) | 0)
    if (stop <= read) {
      const next = text.codePointAt(read)!
      if (written + (next < 0x80 ? 1 : next < 0x800 ? 2 : next < 0x10000 ? 3 : 4) > room) break
      stop = read + 1
    }
    if (stop > end) stop = end
    for (; read < stop; read++) {
      let value = text.charCodeAt(read)
      if (value < 0x80) {
        bytes[written] = value
        written++
      } else if (value < 0x800) {
        bytes[written] = 0xc0 + (value >> 6)
        bytes[written + 1] = 0x80 + (value & 0x3f)
        written += 2
      } else {
        if (value >= 0xd800) value = scalarValueAt(text, read)
        if (value < 0x10000) {
          bytes[written] = 0xe0 + (value >> 12)
        } else {
          bytes[written++] = 0xf0 + (value >> 18)
          bytes[written] = 0x80 + ((value >> 12) & 0x3f)
          read++
        }
        bytes[written + 1] = 0x80 + ((value >> 6) & 0x3f)
        bytes[written + 2] = 0x80 + (value & 0x3f)
        written += 3
      }
    }
  }
  return { read, written }
}

/** As `TextEncoder.encodeInto`. */
export function encodeUtf8Into(source: string, destination: Uint8Array): EncodeIntoResult {
  const room = destination.length
  const count = Math.min(source.length, room)
  const done = fastEncodeUtf8Into(source, count, destination) ?? { read: 0, written: 0 }
  // The plain path continues from wherever the fast path stopped, because Node 26's built-in can
  // stop before a character that would fit.
  return done.read < count
    ? writeUtf8(source, count, destination, room, done.read, done.written)
    : done
}

let scratch: Bytes | undefined

/** The UTF-8 of `text`, with lone surrogates replaced, in an array that owns its buffer. */
export function encodeUtf8(text: string): Bytes {
  const SCRATCH_LENGTH = 0x10000
  const { length } = text
  const fast = fastEncodeUtf8(text)
  if (fast) return fast

  // No code unit makes more than three bytes. Pages that are never written cost no memory.
  const room = length * 3 + 1
  const bytes =
    room > SCRATCH_LENGTH ? new Uint8Array(room) : (scratch ??= new Uint8Array(SCRATCH_LENGTH))
  return takeFirst(bytes, writeUtf8(text, length, bytes, room, 0, 0).written)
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
