// What each back end provides and promises. An upper layer imports a module as `#backend/NAME`, and
// the build takes it from the target's folder, or else from web/.
//
//   utf-8         fastDecodeUtf8, fastEncodeUtf8, fastEncodeUtf8Into
//   utf-16        fastUtf16Decoder, fastEncodeUtf16
//   single-byte   fastSingleByteDecoder
//   code-page     fastCodePageDecoder, fastFullTableEncoder
//   double-byte   fastDoubleByteDecoder
//   forwarding    forwarderFor
//   forward-encoding  forwardEncodeInto
//   table-encoder fastTableEncoder
//   hex, base32, base64, base58   fastHex, fastBase32, fastBase64, fastRebase
//
// Each of those is a fast path: it gives exactly what the plain path would, or declines, as it does
// for input too short to gain. It never reports an error, so errors are the same on every engine.
//
// The modules strings, ascii, scanned-text, well-formed, slots, scheduler, sha256 and lazy-streams
// cannot decline. They do one job in whichever way suits the engine, and web/ documents each.
import type { Bytes } from '../support/bytes.js'

/** How far a decoder has come in its input. */
export interface ReadPosition {
  read: number
  readonly fatal: boolean
  /** No input follows, so a sequence that the end cuts short is a bad one. */
  readonly isLast: boolean
}

/**
 * Decodes whole sequences from `reading.read` towards `end`, moves `read` past them, and returns
 * their text with any BOM. It may replace a bad sequence, unless that is fatal. It returns '' to
 * leave the next bytes to the plain path, and undefined to leave it all the rest.
 */
export type FastDecode = (
  bytes: Uint8Array,
  end: number,
  reading: ReadPosition,
) => string | undefined

export interface BuiltInDecoder {
  decode(input: ArrayBufferLike | Uint8Array, options?: { stream: boolean }): string
}

/** A decoder's place in its stream, as far as forwarding needs it. */
export interface Stream {
  readonly encoding: string
  readonly fatal: boolean
  /** The stream's length so far, in bytes. Zero again once it has ended. */
  received: number
  /** The start of a sequence that the last chunk left unfinished, unless `builtIn` holds that. */
  unfinished: number[] | undefined
  /** The engine's decoder, while the stream is forwarded to it. */
  builtIn: BuiltInDecoder | undefined
  /** The last four bytes that were forwarded, the latest lowest. */
  lastBytes: number
}

/** The driver's own way to decode a chunk, keeping any BOM. `more` says that chunks follow. */
export type DecodeOurselves<S> = (stream: S, chunk: Uint8Array, more: boolean) => string

/**
 * Hands a chunk to the engine's decoder, which keeps the stream's state. If it declines, it leaves
 * `stream` ready for `decodeOurselves` to go on from the same place. `chunk` may be a caller's
 * own array, so only its indexes and internal slots are read.
 */
export type Forward = <S extends Stream>(
  stream: S,
  chunk: Uint8Array,
  more: boolean,
  decodeOurselves: DecodeOurselves<S>,
) => string | undefined

/** Called once for each of UTF-8, UTF-16 and the single-byte encodings. */
export type ForwarderFor = () => Forward | undefined

/** The bytes of all of `text`, in an array that owns its buffer. It declines the unmappable. */
export type FastEncode = (text: string) => Bytes | undefined

/** How many UTF-16 code units were read, and how many bytes they made. */
export interface EncodeIntoResult {
  read: number
  written: number
}

/** As `TextEncoder.encodeInto`, but it may stop early. No more than `count` code units can fit. */
export type FastEncodeInto = (
  text: string,
  count: number,
  destination: Uint8Array,
) => EncodeIntoResult | undefined

/** All of `TextEncoder.encodeInto`, for a destination that has not been checked. */
export type ForwardEncodeInto = (text: string, destination: unknown) => EncodeIntoResult | undefined

export type FastUtf16Decoder = (isBigEndian: boolean) => FastDecode

/** Keeps lone surrogates. */
export type FastEncodeUtf16 = (text: string, isBigEndian: boolean) => Bytes | undefined

/** `table` gives each byte's code unit, or U+FFFD where it has none. */
export type FastSingleByteDecoder = (label: string, table: Uint16Array) => FastDecode

/** `pairs` gives the code unit of each `lead << 8 | trail`, or 0. ASCII stands for itself. */
export type FastDoubleByteDecoder = (pairs: () => Uint16Array) => FastDecode

/**
 * `sequences` gives each code unit's one byte, its two as `lead << 8 | trail`, or 0. With
 * `substitutes`, it may write the sequence of "?" for a character that has 0.
 */
export type FastTableEncoder = (
  sequences: () => Uint16Array,
) => (text: string, substitutes?: boolean) => Bytes | undefined

export interface Alphabet {
  readonly symbols: string
  /** Each symbol's code unit. */
  readonly codes: readonly number[]
  /** How many bits a symbol stands for. */
  readonly bits: number
  /** Each code unit's value, or -1. */
  readonly values: () => Int8Array
}

/** The fast paths of hex, base32 or base64. Neither leaves its input in any scratch array. */
export interface FastRadix {
  /** The symbols, with or without their padding. */
  encode?(bytes: Uint8Array): string | undefined
  /**
   * The bytes of the first `end` characters, after which there is only padding. The length and the
   * last symbol's stray bits have been checked. It declines if any character is not a symbol.
   */
  decode?(text: string, end: number): Bytes | undefined
}

export type FastRadixCodec = (alphabet: Alphabet) => FastRadix
