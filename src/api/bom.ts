import { globalObject } from '../support/global-object.js'
import type { BufferSource } from './decoder-common.js'
import { toBufferSource } from './web-idl/conversions.js'

/**
 * The Standard's "BOM sniff": the encoding whose byte order mark starts `input`, or null.
 *
 * @example
 * getBOMEncoding(Uint8Array.of(0xff, 0xfe, 0x41, 0)) // => 'utf-16le'
 */
export function getBOMEncoding(input: BufferSource): 'utf-8' | 'utf-16le' | 'utf-16be' | null {
  const bytes = toBufferSource(globalObject, input, 'input')
  const start = (bytes[0] << 8) | bytes[1]
  if (start === 0xefbb && bytes[2] === 0xbf) return 'utf-8'
  if (start === 0xfeff) return 'utf-16be'
  return start === 0xfffe ? 'utf-16le' : null
}
