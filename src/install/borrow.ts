// Lite takes nothing away: what it cannot decode, the decoder that was there before still does.
import { type Decode, decodeIfLoaded } from '../api/decoder-common.js'
import type { TextDecoder, TextDecoderConstructor } from '../api/text-decoder.js'
import type { Decoding } from '../encodings/decode.js'
import { findDecoder } from '../encodings/find-decoder.js'
import { findCodec } from '../encodings/registry.js'
import { attempt } from '../platform/attempt.js'

const MULTI_BYTE_IDS = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr']

/** A way to decode that falls back on `Lender`; the plain one if it has nothing to lend. */
export function borrowingFrom(Lender: TextDecoderConstructor): Decode {
  // Some shims take any label and decode it as UTF-8.
  const knows = (id: string) => attempt(() => new Lender(id).encoding === id)
  if (!MULTI_BYTE_IDS.some((id) => !findCodec(id) && knows(id))) return decodeIfLoaded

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
