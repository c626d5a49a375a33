// On an interpreter, the calls of decode.ts cost as much as the engine takes for 3 KB of ASCII.
import type { Decoder } from './contract.js'
import type { Decoding } from './decode.js'

/**
 * The text of input that needs no state: a whole stream, or a chunk in which each byte stands alone
 * and no error needs an offset. `decoder.fast.byEngine` must exist. Undefined to decline.
 */
export function decodeByEngine(
  decoder: Decoder,
  decoding: Decoding,
  bytes: Uint8Array,
  stream: boolean,
): string | undefined {
  if (decoding.received || (stream && (decoding.fatal || decoder.wholeEnd))) return undefined
  const text = decoder.fast.byEngine!(bytes, decoding.fatal)
  return text?.[0] === '\ufeff' && !decoding.ignoreBOM ? text.slice(1) : text
}
