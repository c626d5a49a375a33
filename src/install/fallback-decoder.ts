// The lite polyfill has no multi-byte tables, but may replace a TextDecoder that has them. So that
// installing it loses no encoding, it passes those encodings on to the class that it replaced.
import { type Decode, decodeIfLoaded } from '../api/decoder-common.js'
import { findDecoder } from '../api/find-decoder.js'
import type { TextDecoder, TextDecoderConstructor } from '../api/text-decoder.js'
import type { Decoding } from '../encodings/driver/decoding.js'
import { findRegistered } from '../encodings/driver/registry.js'
import { listMultiByteIds } from '../encodings/indexes/labels.js'
import { attempt } from '../support/attempt.js'

/**
 * Returns a decode function that falls back on `Previous`, or `decodeIfLoaded` itself if `Previous`
 * supports no encoding that we lack.
 */
export function decodeWithFallback(Previous: TextDecoderConstructor | undefined): Decode {
  // Some shims accept any label and decode it as UTF-8, so `encoding` is checked too.
  const supports = (id: string) => attempt(() => new Previous!(id).encoding === id)
  if (!Previous || !listMultiByteIds().some((id) => !findRegistered(id) && supports(id))) {
    return decodeIfLoaded
  }

  const openStreams = new WeakMap<Decoding, TextDecoder>()
  return (decoding, bytes, stream) => {
    const { encoding, fatal, ignoreBOM } = decoding
    // A stream ends on the decoder that began it, even if its encoding is imported meanwhile.
    let decoder = openStreams.get(decoding)
    if (!decoder && !findDecoder(encoding) && supports(encoding)) {
      decoder = new Previous(encoding, { fatal, ignoreBOM })
    }
    if (!decoder) return decodeIfLoaded(decoding, bytes, stream)
    if (stream) openStreams.set(decoding, decoder)
    else openStreams.delete(decoding)
    return decoder.decode(bytes, { stream })
  }
}
