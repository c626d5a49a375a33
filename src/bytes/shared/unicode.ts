// What the utf8 and utf16 functions share.
import { isWellFormed, loneSurrogateIndex } from '#backend/well-formed'
import type { Decoder } from '../../encodings/driver/contract.js'
import { decodeChunk } from '../../encodings/driver/decode.js'
import { createDecoding } from '../../encodings/driver/decoding.js'
import { globalObject } from '../../support/global-object.js'
import { assertString } from './arguments.js'

export function assertWellFormed(text: unknown): asserts text is string {
  assertString(text)
  if (isWellFormed(text)) return
  const index = loneSurrogateIndex(text)
  throw Object.assign(new TypeError(`The text has a lone surrogate at index ${index}`), { index })
}

/** Decodes all of `bytes` in one call. A leading BOM stays in the text. */
export function decodeWhole(
  decoder: Decoder,
  id: string,
  bytes: Uint8Array,
  fatal: boolean,
): string {
  const decoding = createDecoding(globalObject, id, fatal, true)
  decoding.decoder = decoder
  return decodeChunk(decoding, bytes, false)
}
