import { requireEncoding } from '../api/labels.js'
import { listMultiByteIds } from '../encodings/indexes/labels.js'

/**
 * Makes a label's encoding usable from `encoding-lite`, importing its tables if it has any.
 * An unknown label rejects with a RangeError.
 *
 * @example
 * const { TextDecoder } = await import('web-encoding-polyfill/encoding-lite')
 * await loadEncoding('sjis')
 * new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0)) // => 'あ'
 */
export async function loadEncoding(label: string): Promise<void> {
  const { id } = requireEncoding(label)
  // The build spells this out as one literal import for each file, which bundlers can follow.
  if (listMultiByteIds().includes(id)) await import(`./encodings/${id}.js`)
}
