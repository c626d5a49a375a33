// Node's "binary", "hex" and "base64". Decoding spells the bytes out, and encoding reads them back
// as leniently as Buffer does.
import { fromBase64Loose, toBase64 } from '../../entries/base64.js'
import { fromHex, toHex } from '../../entries/hex.js'
import { concatBytes } from '../../support/bytes.js'
import { lowBytes } from '../buffers.js'
import { type Conversion, type Encoding, libraryDecoding } from './conversion.js'

export const binary = (): Conversion => ({
  ...libraryDecoding('binary'),
  encode: lowBytes,
  encoder: () => lowBytes,
})

/** Reads chunks in whole groups of `size` symbols, once `clean` has dropped what is to be skipped. */
const inGroups = (
  size: number,
  encode: (text: string) => Uint8Array,
  clean = (text: string) => text,
): Encoding => ({
  encode: (text) => encode(clean(text)),
  encoder() {
    let held = ''
    return (chunk, isLast) => {
      const text = held + clean(chunk)
      const end = isLast ? text.length : text.length - (text.length % size)
      held = text.slice(end)
      return encode(text.slice(0, end))
    }
  },
})

/** What comes before the first match of `stop`. */
function before(text: string, stop: RegExp): string {
  const end = text.search(stop)
  return end < 0 ? text : text.slice(0, end)
}

function readHex(text: string): Uint8Array {
  const digits = before(text, /[^\da-f]/i)
  return fromHex(digits.length % 2 === 1 ? digits.slice(0, -1) : digits)
}

export const hex = (): Conversion => ({
  decode: (bytes) => toHex(bytes),
  decoder: () => (bytes) => toHex(bytes),
  ...inGroups(2, readHex),
})

export function readBase64(text: string): Uint8Array {
  const symbols = before(text, /=/)
  return fromBase64Loose(symbols.length % 4 === 1 ? symbols.slice(0, -1) : symbols)
}

export const base64 = (): Conversion => ({
  decode: (bytes) => toBase64(bytes),
  decoder() {
    let held: Uint8Array = new Uint8Array()
    return (chunk, isLast) => {
      const bytes = concatBytes([held, chunk])
      const end = isLast ? bytes.length : bytes.length - (bytes.length % 3)
      held = bytes.slice(end)
      return toBase64(bytes.subarray(0, end))
    }
  },
  ...inGroups(4, readBase64, (text) => text.replace(/[^\w+/=-]+/g, '')),
})
