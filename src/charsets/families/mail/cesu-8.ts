// https://www.unicode.org/reports/tr26/
// It is UTF-8, except that each half of a surrogate pair takes three bytes of its own.
import { fastDecodeUtf8 } from '#backend/utf-8'
import type { FastDecode } from '../../../backends/contract.js'
import type { DecodeScan, Encoder, EncodeScan } from '../../../encodings/driver/contract.js'
import { scanningEncoder } from '../../../encodings/driver/encode.js'
import { encodeUtf8 } from '../../../encodings/utf-8.js'
import { isLeadSurrogate, isTrailSurrogate } from '../../../support/surrogates.js'
import { type Charset, defineCharset } from '../../definition.js'

const LEAD_SURROGATE = /[\ud800-\udbff]/

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80

const threeByteUnit = (bytes: Uint8Array, at: number): number =>
  ((bytes[at] & 0xf) << 12) | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f)

/** Whether the bytes from `at` are a trail surrogate, as far as they go. */
const mayBeTrail = (bytes: Uint8Array, at: number, end: number): boolean =>
  (at >= end || bytes[at] === 0xed) &&
  (at + 1 >= end || bytes[at + 1] >> 4 === 0xb) &&
  (at + 2 >= end || isContinuation(bytes[at + 2]))

const decode: DecodeScan = (bytes, end, units, cursor) => {
  let { read, written } = cursor
  let badLength = 0
  while (read < end) {
    const lead = bytes[read]
    if (lead < 0x80) {
      units[written++] = lead
      read++
      continue
    }

    if (lead < 0xc2 || lead > 0xef) badLength = 1
    if (badLength || read + 1 === end) break
    const second = bytes[read + 1]
    if (!isContinuation(second) || (lead === 0xe0 && second < 0xa0)) {
      badLength = 1
      break
    }
    if (lead < 0xe0) {
      units[written++] = ((lead & 0x1f) << 6) | (second & 0x3f)
      read += 2
      continue
    }

    if (read + 2 === end) break
    const unit = threeByteUnit(bytes, read)
    if (!isContinuation(bytes[read + 2])) badLength = 2
    else if (isLeadSurrogate(unit) ? !mayBeTrail(bytes, read + 3, end) : isTrailSurrogate(unit)) {
      badLength = 3
    }
    if (badLength) break
    if (isLeadSurrogate(unit)) {
      if (read + 6 > end) break
      units[written + 1] = threeByteUnit(bytes, read + 3)
      units[written] = unit
      written += 2
      read += 6
    } else {
      units[written++] = unit
      read += 3
    }
  }
  cursor.read = read
  cursor.written = written
  return badLength
}

/** Valid UTF-8 with nothing above U+FFFF is the same text in CESU-8. */
const decodeAsUtf8: FastDecode = (bytes, end, reading) => {
  const strictly = { read: reading.read, fatal: true, isLast: reading.isLast }
  const text = fastDecodeUtf8(bytes, end, strictly)
  if (text && LEAD_SURROGATE.test(text)) return undefined
  reading.read = strictly.read
  return text
}

/** It writes U+FFFD for a lone surrogate, as TextEncoder does. */
const encode: EncodeScan = (text, end, bytes, cursor) => {
  let { read, written } = cursor
  for (let isInPair = false; read < end || isInPair; read++) {
    let unit = text.charCodeAt(read)
    if (unit < 0x80) {
      bytes[written++] = unit
      continue
    }
    if (isInPair) isInPair = false
    else if (unit >= 0xd800 && unit <= 0xdfff) {
      isInPair = text.codePointAt(read)! > 0xffff
      if (!isInPair) unit = 0xfffd
    }
    if (unit < 0x800) bytes[written++] = 0xc0 | (unit >> 6)
    else {
      bytes[written++] = 0xe0 | (unit >> 12)
      bytes[written++] = 0x80 | ((unit >> 6) & 0x3f)
    }
    bytes[written++] = 0x80 | (unit & 0x3f)
  }
  cursor.read = read
  cursor.written = written
  return 0
}

function createEncoder(): Encoder {
  const withPairs = scanningEncoder({ scan: encode })
  return (text, call) => (LEAD_SURROGATE.test(text) ? withPairs(text, call) : encodeUtf8(text))
}

export const cesu8 = (): Charset =>
  defineCharset({
    name: 'cesu-8',
    title: 'Unicode (CESU-8)',
    family: 'mail',
    aliases: 'csCESU8 ibm-9400',
    coversUnicode: true,
    canHideMarkup: true,
    bom: 'optional',
    sharesBOMWith: 'utf-8',
    decoder: () => ({ scan: decode, fast: decodeAsUtf8, hasBOM: true }),
    encoder: createEncoder,
  })
