// On an interpreter, our bookkeeping for a chunk costs as much as the engine's whole decode. So where
// the engine's TextDecoder behaves exactly as ours does, it gets the whole stream, state included.
// On Hermes 260318099, that gains 4 to 7 times for 1 KB.
import { attempt } from '../../support/attempt.js'
import { getBuffer, getBufferLength, getByteLength } from '../../support/views.js'
import { captureClass } from '../built-ins/capture.js'
import type { BuiltInDecoder, DecodeOurselves, ForwarderFor, Stream } from '../contract.js'

type DecoderClass = new (label: string, options: object) => BuiltInDecoder

const Decoder = /* @__PURE__ */ captureClass<DecoderClass>('TextDecoder', 'decode')

// prettier-ignore
const SAMPLE = [
  // UTF-8: a BOM, an emoji, then sequences that are overlong, a surrogate and too high.
  239, 187, 191, 240, 159, 152, 128, 240, 128, 237, 160, 244, 144, 0,
  // UTF-16, in either order: a BOM, a lone lead surrogate, a pair and a lone trail.
  254, 255, 255, 254, 216, 216, 216, 216, 220, 220, 220, 220,
  // An end that is unfinished in all three.
  216, 216, 240,
]

const MORE_FOLLOWS = { stream: true }

/** The driver drops the BOM, so the engine must keep it. */
const open = ({ encoding, fatal }: Stream): BuiltInDecoder =>
  new Decoder!(encoding, { fatal, ignoreBOM: true })

const atStart = <S extends Stream>(stream: S, fatal: boolean): S => ({
  ...stream,
  fatal,
  received: 0,
  unfinished: undefined,
})

/**
 * What we rely on: call for call, the engine returns the text that we do, and throws where we do.
 * The samples are every byte at once, and awkward Unicode both whole and a byte at a time.
 */
function behavesAsOurs<S extends Stream>(stream: S, decodeOurselves: DecodeOurselves<S>): boolean {
  const ours = atStart(stream, stream.fatal)
  let builtIn = open(stream)
  function agrees(bytes: Uint8Array, more?: typeof MORE_FOLLOWS): boolean {
    const expected = attempt(() => decodeOurselves(ours, bytes, !!more))
    const text = attempt(() => builtIn.decode(bytes.buffer, more))
    // After an error we hold nothing back, and never use the same built-in again.
    if (text === undefined) builtIn = open(stream)
    return text === expected
  }
  return (
    // This goes first, since a decoder that has streamed may take another path from then on.
    agrees(new Uint8Array(256).map((_, byte) => byte)) &&
    SAMPLE.every((byte) => agrees(Uint8Array.of(byte), MORE_FOLLOWS)) &&
    agrees(new Uint8Array()) &&
    agrees(Uint8Array.from(SAMPLE))
  )
}

/** Works out what the engine was holding back, from the last bytes that it was given. */
function takeBack<S extends Stream>(stream: S, decodeOurselves: DecodeOurselves<S>): void {
  // After an odd number of bytes, three start on a code unit of UTF-16.
  const count = Math.min(stream.received, 4 - (stream.received % 2))
  const last = new Uint8Array(count).map((_, at) => stream.lastBytes >> (8 * (count - 1 - at)))
  const replay = atStart(stream, false)
  decodeOurselves(replay, last, true)
  stream.unfinished = replay.unfinished
  stream.builtIn = undefined
}

export const forwarderFor: ForwarderFor = () => {
  if (!Decoder) return undefined
  // Each has a place for decoders that replace, and one for those that are fatal.
  const isTrusted: (boolean | undefined)[] = []
  const idle: (BuiltInDecoder | undefined)[] = []

  return (stream, chunk, more, decodeOurselves) => {
    try {
      let { builtIn } = stream
      if (!builtIn) {
        const kind = +stream.fatal
        isTrusted[kind] ??= !!attempt(() => behavesAsOurs(stream, decodeOurselves))
        // A stream that we have taken back stays with us to its end.
        if (!isTrusted[kind] || stream.received > 0) return undefined
        builtIn = idle[kind] ?? open(stream)
        idle[kind] = undefined
      }
      // Hermes finds a view's bytes through its properties, which is slow and which a caller can
      // override. So it gets a buffer: the chunk's own if it fills that, or else a copy.
      const length = getByteLength.call(chunk)
      let input = getBuffer.call(chunk)
      if (getBufferLength.call(input) !== length) input = getBuffer.call(new Uint8Array(chunk))
      const text = builtIn.decode(input, more ? MORE_FOLLOWS : undefined)
      if (more) {
        // An index before the start reads as zero.
        const earlier = length < 4 ? stream.lastBytes << (8 * length) : 0
        stream.lastBytes =
          earlier |
          (chunk[length - 4] << 24) |
          (chunk[length - 3] << 16) |
          (chunk[length - 2] << 8) |
          chunk[length - 1]
        stream.received += length
        stream.builtIn = builtIn
      } else {
        stream.received = 0
        stream.builtIn = undefined
        idle[+stream.fatal] = builtIn
      }
      return text
    } catch {
      // Whether the data is bad or the engine is failing, the driver decodes this chunk again.
      return void takeBack(stream, decodeOurselves)
    }
  }
}
