// What the utf8 and utf16 functions share.
import type { Decoder } from '../encodings/contract.js'
import { createDecoding, decodeChunk } from '../encodings/decode.js'
import { globalObject } from '../platform/global.js'
import { isWellFormed, loneSurrogateIndex } from '../platform/well-formed.js'
import { assertString } from './arguments.js'

export function assertWellFormed(text: unknown): asserts text is string {
  assertString(text)
  if (isWellFormed(text)) return
  const index = loneSurrogateIndex(text)
  throw Object.assign(new TypeError(`The text has a lone surrogate at index ${index}`), { index })
}

/** Keeps a BOM. */
export const decodeWhole = (
  decoder: Decoder,
  id: string,
  bytes: Uint8Array,
  fatal: boolean,
): string => decodeChunk(decoder, createDecoding(globalObject, id, fatal, true), bytes, false)
