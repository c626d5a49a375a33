import type { Bytes } from '../platform/bytes.js'
import type { FastDecode } from '../platform/native-decoder.js'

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
  scan: DecodeScan
  fast?: FastDecode
  /** Where the whole sequences end, for `fast`. Absent where every byte is one. */
  wholeEnd?(bytes: Uint8Array, start: number, end: number): number
}

/**
 * Turns code units into bytes, at most five for each. Stops in front of an unmappable character
 * and returns its code point; or returns 0 at `end`, or just past it to finish a surrogate pair.
 */
export type EncodeScan = (text: string, end: number, bytes: Uint8Array, cursor: Cursor) => number

/** One call of an encoder, and its policy for unmappable characters. */
export interface EncodeCall extends Cursor {
  /** The text to encode in place of the character at `index`. `written` is up to date. */
  replace(codePoint: number, index: number): string
  /** The error for a replacement that is unmappable itself. */
  refuse(codePoint: number, index: number): Error
}

export type Encoder = (text: string, call: EncodeCall) => Bytes

/** A multi-byte encoding, as the registry holds it. */
export interface Codec {
  readonly id: string
  readonly decoder: Decoder
  readonly encoder: Encoder
}
