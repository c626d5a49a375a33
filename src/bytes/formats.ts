// The one table of byte formats by name. Those with a checksum are not in it.
import { attempt } from '../support/attempt.js'
import type { Bytes } from '../support/bytes.js'
import { once } from '../support/once.js'
import { quote } from '../support/quote.js'
import {
  fromBase32,
  fromBase32crockford,
  fromBase32hex,
  toBase32,
  toBase32crockford,
  toBase32hex,
} from './base32.js'
import { fromBase58, fromBase58xrp, toBase58, toBase58xrp } from './base58.js'
import { fromBase62x, toBase62x } from './base62x.js'
import { fromBase64, fromBase64url, toBase64, toBase64url } from './base64.js'
import { fromAscii85, fromZ85, toAscii85, toZ85 } from './base85.js'
import { fromHex, toHex } from './hex.js'
import { fromPercent, toPercent } from './percent.js'
import { assertString } from './shared/arguments.js'
import { utf8fromString, utf8toString } from './utf8.js'

export interface ByteFormat {
  /** Writes bytes as text. */
  readonly encode: (bytes: Uint8Array) => string
  /** Reads text strictly. */
  readonly decode: (text: string) => Bytes
}

/** Each function passes on one argument, so that an index from `map` is not taken for an option. */
const define = (encode: ByteFormat['encode'], decode: ByteFormat['decode']): ByteFormat =>
  Object.freeze({
    encode: (bytes: Uint8Array) => encode(bytes),
    decode: (text: string) => decode(text),
  })

/** In the order of `guessFormats`: by the size of the alphabet, and then the better known first. */
const table = /* @__PURE__ */ once((): Record<string, ByteFormat> => ({
  hex: define(toHex, fromHex),
  base32: define(toBase32, fromBase32),
  base32hex: define(toBase32hex, fromBase32hex),
  base32crockford: define(toBase32crockford, fromBase32crockford),
  base58: define(toBase58, fromBase58),
  base58xrp: define(toBase58xrp, fromBase58xrp),
  base62x: define(toBase62x, fromBase62x),
  base64: define(toBase64, fromBase64),
  base64url: define(toBase64url, (text) => fromBase64url(text, { padding: 'both' })),
  ascii85: define(toAscii85, fromAscii85),
  z85: define(toZ85, fromZ85),
  percent: define(toPercent, fromPercent),
  utf8: define(utf8toString, utf8fromString),
}))

/**
 * The format of that name, in any letter case. An unknown name is a RangeError that lists the names.
 *
 * @example
 * getFormat('base58').encode(Uint8Array.of(0, 0x61)) // => '12g'
 */
export function getFormat(name: string): ByteFormat {
  assertString(name, "format's name")
  const names = Object.keys(table())
  const key = name.toLowerCase().replace('utf-8', 'utf8')
  if (names.includes(key)) return table()[key]
  throw new RangeError(`The format ${quote(name)} is not one of ${names.join(', ')}`)
}

/**
 * Reads text in one format, and writes its bytes in another.
 *
 * @example
 * convert('6869', 'hex', 'base64') // => 'aGk='
 */
export function convert(text: string, from: string, to: string): string {
  const source = getFormat(from)
  const target = getFormat(to)
  const bytes = source.decode(text)
  try {
    return target.encode(bytes)
  } finally {
    // The text may be a key.
    bytes.fill(0)
  }
}

/**
 * The names of the formats that can read the text, with the narrowest alphabet first.
 *
 * @example
 * guessFormats('a-8=') // => ['base64url', 'ascii85', 'percent', 'utf8']
 */
export function guessFormats(text: string): string[] {
  assertString(text)
  return Object.keys(table()).filter((name) => attempt(() => table()[name].decode(text).fill(0)))
}
