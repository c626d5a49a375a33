import { createDecoding } from '../encodings/driver/decoding.js'
import { globalObject } from '../support/global-object.js'
import { getBOMEncoding } from './bom.js'
import { type BufferSource, decodeIfLoaded } from './decoder-common.js'
import { requireEncoding } from './labels.js'
import { toBufferSource } from './web-idl/conversions.js'

/**
 * The Standard's "decode": a byte order mark wins over `fallback`, and errors become U+FFFD.
 *
 * @example
 * legacyHookDecode(Uint8Array.of(0xff, 0xfe, 0x41, 0), 'latin1') // => 'A'
 */
export function legacyHookDecode(input: BufferSource, fallback: string = 'utf-8'): string {
  const id = getBOMEncoding(input) ?? requireEncoding(fallback).id
  const bytes = toBufferSource(globalObject, input, 'input')
  // https://encoding.spec.whatwg.org/#replacement-decoder
  if (id === 'replacement') return bytes.length > 0 ? '\ufffd' : ''
  return decodeIfLoaded(createDecoding(globalObject, id, false, false), bytes, false)
}
