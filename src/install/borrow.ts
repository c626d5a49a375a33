// Lite takes nothing away: what it cannot decode, the decoder that was there before still does.
import { type Decode, decodeIfLoaded } from '../api/decoder-common.js'
import type { TextDecoder, TextDecoderConstructor } from '../api/text-decoder.js'
import type { Decoding } from '../encodings/driver/decoding.js'
import { findDecoder } from '../api/find-codec.js'
import { findRegistered } from '../encodings/driver/registry.js'
import { listMultiByteIds } from '../encodings/indexes/labels.js'
import { attempt } from '../support/attempt.js'

/** A way to decode that falls back on `Lender`; the plain one if it has nothing to lend. */
export function borrowingFrom(Lender: TextDecoderConstructor | undefined): Decode {
  // Some shims take any label and decode it as UTF-8.
  const knows = (id: string) => attempt(() => new Lender!(id).encoding === id)
  if (!Lender || !listMultiByteIds().some((id) => !findRegistered(id) && knows(id))) {
    return decodeIfLoaded
  }

  const borrowed = new WeakMap<Decoding, TextDecoder>()
  return (decoding, bytes, stream) => {
    const { encoding, fatal, ignoreBOM } = decoding
    // A stream ends on the decoder that began it, even if its encoding is imported meanwhile.
    let decoder = borrowed.get(decoding)
    if (!decoder && !findDecoder(encoding) && knows(encoding)) {
      decoder = new Lender(encoding, { fatal, ignoreBOM })
    }
    if (!decoder) return decodeIfLoaded(decoding, bytes, stream)
    if (stream) borrowed.set(decoding, decoder)
    else borrowed.delete(decoding)
    return decoder.decode(bytes, { stream })
  }
}
