// The contract that all decoders follow, and the one for all encoders. Copies of this package share
// codecs at run time, so after a change here, raise the version in the symbols of registry.ts and
// install/text-classes.ts.
import type { FastDecode, Forward } from '../../backends/contract.js'
import type { Bytes } from '../../support/bytes.js'

/** Where a scan starts, and afterwards where it stopped. */
export interface Cursor {
  read: number
  written: number
  /** ISO-2022-JP's state, which outlives a chunk. Zero at the start of a stream. */
  mode: number
  /** Whether the stream ends where this scan's input does. */
  isLast: boolean
}

/**
 * Turns bytes into code units, at most one for each byte. Stops in front of a bad sequence and
 * returns its length; or returns 0 at `end`, leaving an unfinished sequence unread.
 */
export type DecodeScan = (
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
  cursor: Cursor,
) => number

export interface Decoder {
  readonly scan: DecodeScan
  readonly fast?: FastDecode
  /** Multi-byte decoders have none, because engines get them wrong. */
  readonly forward?: Forward | undefined
  /**
   * Whether a leading U+FEFF is a BOM. gb18030 can encode U+FEFF too, but there it is ordinary
   * text.
   */
  readonly hasBOM?: true
}

/**
 * Turns code units into bytes, at most five for each. Stops in front of an unmappable character
 * and returns its code point; or returns 0 at `end`, or just past it to finish a surrogate pair.
 */
export type EncodeScan = (text: string, end: number, bytes: Uint8Array, call: EncodeCall) => number

/** One call of an encoder. */
export interface EncodeCall extends Cursor {
  /** For errors: the encoding's name, and how many code units of the stream came before. */
  readonly name: string
  readonly position: number
  /** The text to encode in place of an unmappable character. Without it, that is an error. */
  readonly replace: ((codePoint: number, written: number) => string) | undefined
}

export type Encoder = (text: string, call: EncodeCall) => Bytes

/** A multi-byte encoding, as the registry holds it. `id` is its name in lower case. */
export interface Codec {
  readonly id: string
  readonly decoder: Decoder
  readonly encoder: Encoder
}
