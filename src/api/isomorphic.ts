import { latin1ToString, writeLatin1 } from '#backend/strings'
import { unmappableError } from '../encodings/driver/errors.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { search } from '../support/matching.js'
import { assertFitsInString } from '../support/string-limit.js'
import type { BufferSource } from './decoder-common.js'
import { toBufferSource } from './web-idl/conversions.js'

/**
 * Infra's "isomorphic decode": each byte becomes the code point of the same value.
 *
 * @example
 * isomorphicDecode(Uint8Array.of(0x41, 0x80)) // => 'A\x80'
 */
export function isomorphicDecode(input: BufferSource): string {
  const bytes = toBufferSource(globalObject, input, 'input')
  assertFitsInString(bytes.length)
  return latin1ToString(bytes, bytes.length)
}

/**
 * Infra's "isomorphic encode": each code point becomes a byte. Above U+00FF it throws a TypeError.
 *
 * @example
 * isomorphicEncode('A\x80') // => Uint8Array.of(0x41, 0x80)
 */
export function isomorphicEncode(text: string): Bytes {
  if (typeof text !== 'string') throw new TypeError('The text must be a string')
  const index = search(text, /[^\0-\xff]/)
  if (index >= 0) throw unmappableError('Latin-1', text.codePointAt(index)!, index)
  const bytes = new Uint8Array(text.length)
  writeLatin1(text, bytes)
  return bytes
}
