// One contract for all decoders, and one for all encoders. Copies of the package share codecs, so
// a change here needs a new number in registry.ts and in install/text-classes.ts.
import type { FastDecode } from '../../backends/contract.js'
import type { Bytes } from '../../support/bytes.js'

/** Where a scan starts, and afterwards where it stopped. */
export interface Cursor {
  read: number
  written: number
  /** ISO-2022-JP's state, which outlives a chunk. Zero at the start of a stream. */
  mode: number
  /** No input follows this scan's. */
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
  /** Whether a leading U+FEFF is a BOM. gb18030 can spell one too, but there it is not. */
  readonly hasBOM?: true
}

/**
 * Turns code units into bytes, at most five for each. Stops in front of an unmappable character
 * and returns its code point; or returns 0 at `end`, or just past it to finish a surrogate pair.
 */
export type EncodeScan = (text: string, end: number, bytes: Uint8Array, cursor: Cursor) => number

/** One call of an encoder. */
export interface EncodeCall extends Cursor {
  /** For errors: the encoding's name, and how many code units of the stream came before. */
  readonly name: string
  readonly position: number
  /** The text to encode in place of an unmappable character. Without it, that is an error. */
  readonly replace: ((codePoint: number, written: number) => string) | undefined
}

export type Encoder = (text: string, call: EncodeCall) => Bytes

/** A multi-byte encoding, as the registry holds it. */
export interface Codec {
  readonly id: string
  readonly decoder: Decoder
  readonly encoder: Encoder
}
