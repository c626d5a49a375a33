// What a name stands for in iconv-lite, and the parts from which each meaning is made.
import {
  type BadSequence,
  createCharsetDecoder,
  createCharsetEncoder,
  decodeText,
  encodeText,
} from '../../entries/charsets-lite.js'
import { wholeCharactersEnd } from '../../support/surrogates.js'
import { concatBytes } from '../../support/bytes.js'
import { defaults } from '../defaults.js'
import type { DecodeOptions, EncodeOptions } from '../types.js'

/** Converts the next chunk. After the last one it starts afresh. */
export type Step<Input, Output> = (input: Input, isLast: boolean) => Output

export interface Decoding {
  decode(bytes: Uint8Array, options?: DecodeOptions): string
  decoder(options?: DecodeOptions): Step<Uint8Array, string>
}

export interface Encoding {
  encode(text: string, options?: EncodeOptions): Uint8Array
  encoder(options?: EncodeOptions): Step<string, Uint8Array>
}

/** To a conversion, a byte order mark is a character like any other. */
export interface Conversion extends Decoding, Encoding {
  /** Whether it has a byte order mark, and if so whether that is written unasked. */
  readonly bom?: 'optional' | 'written'
}

export type Malformed = (sequence: BadSequence) => string

/** Undefined while the default is the library's own, which it writes more quickly unasked. */
export const defaultForBadBytes = (): Malformed | undefined =>
  defaults.defaultCharUnicode === '\ufffd' ? undefined : () => `${defaults.defaultCharUnicode}`

export function libraryDecoding(
  charset: string,
  malformed: () => Malformed | undefined = () => undefined,
): Decoding {
  const options = () => ({ charset, bom: 'keep', malformed: malformed() }) as const
  return {
    decode: (bytes) => decodeText(bytes, options()),
    decoder() {
      const decoder = createCharsetDecoder(options())
      return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast })
    },
  }
}

export type Unmappable = (codePoint: number) => string

export function canEncode(text: string, charset: string): boolean {
  let isMappable = true
  encodeText(text, charset, { unmappable: () => ((isMappable = false), '') })
  return isMappable
}

export function defaultCharacter(charset: string): string {
  const character = `${defaults.defaultCharSingleByte}`.charAt(0)
  return character === '?' || canEncode(character, charset) ? character : '?'
}

export function libraryEncoding(
  charset: string,
  unmappable: Unmappable = () => defaultCharacter(charset),
): Encoding {
  const options = { bom: false, unmappable }
  return {
    encode: (text) => encodeText(text, charset, options),
    encoder() {
      const encoder = createCharsetEncoder(charset, options)
      return (text, isLast) => encoder.encode(text, { stream: !isLast })
    },
  }
}

/** Holds back half of a surrogate pair from `step`, until the next chunk. */
export function inWholeCharacters(step: Step<string, Uint8Array>): Step<string, Uint8Array> {
  let held = ''
  return (chunk, isLast) => {
    const text = held + chunk
    const end = isLast ? text.length : wholeCharactersEnd(text)
    held = text.slice(end)
    return step(text.slice(0, end), isLast)
  }
}

export const statelessEncoding = (encode: (text: string) => Uint8Array): Encoding => ({
  encode,
  encoder: () => inWholeCharacters(encode),
})

/** The bytes that iconv-lite has for a code point, where they are not the library's. */
export type OwnBytes = (codePoint: number) => ArrayLike<number> | undefined

/** Encodes `text` with `encode`, except for the characters that `ownBytes` answers for. */
export function encodeAround(
  text: string,
  ownBytes: OwnBytes,
  encode: (text: string) => Uint8Array,
): Uint8Array {
  const pieces: ArrayLike<number>[] = []
  let start = 0
  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at)!
    const next = at + (codePoint > 0xffff ? 2 : 1)
    const bytes = ownBytes(codePoint)
    if (bytes) {
      if (start < at) pieces.push(encode(text.slice(start, at)))
      pieces.push(bytes)
      start = next
    }
    at = next
  }
  pieces.push(encode(text.slice(start)))
  return concatBytes(pieces)
}
