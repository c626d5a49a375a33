// The public types of options and errors.
import type { CanonicalName } from '../../tables/catalogue/names.js'

/** Any name of a charset. An editor offers the canonical ones. */
export type CharsetName = CanonicalName | (string & {})

export interface BadSequence {
  /** Where it starts, in bytes from the start of the whole input. */
  offset: number
  length: number
  /** A copy of its bytes. */
  bytes: Uint8Array
}

export interface DecodeTextOptions {
  /** Any name of the charset, or its code page number. Without it, the charset is detected. */
  charset?: CharsetName | number | null | undefined
  /** Read as `charset` where that is absent, so that the result of `detectEncoding` will do. */
  encoding?: CharsetName | number | null | undefined
  /** The Content-Type that came with the data. */
  contentType?: string | null | undefined
  /** Limits the guess by content to these charsets. Their order breaks ties. */
  among?: readonly (CharsetName | number)[] | undefined
  /** A language tag, such as "hr-HR". The guess by content favours its charsets, and rules none out. */
  locale?: string | null | undefined
  /** The most bytes that a stream holds back while it detects. By default 65,536. */
  lookahead?: number | undefined
  /**
   * What a byte order mark does. With "override", the default, any mark wins over the charset and
   * is dropped. With "strip", only the charset's own is dropped, and with "keep" none is. A boolean
   * is the encoder's option, and is ignored.
   */
  bom?: 'override' | 'strip' | 'keep' | boolean | undefined
  /** Throw a TypeError for a bad sequence or for data that is not text, instead of writing U+FFFD. */
  fatal?: boolean | undefined
  /** Gives the text to put in place of a bad sequence. It is called once for each, in order. */
  malformed?: ((sequence: BadSequence) => string) | undefined
  /**
   * A single-byte charset in which to read the bytes of bad sequences. Without `charset`, input that
   * has real UTF-8 in it is read as UTF-8.
   */
  fallback?: CharsetName | number | null | undefined
  /**
   * Called for each sequence that `fallback` reads, in order. `text` has one character for each byte
   * from `offset`. If it returns a string, that is put there instead.
   */
  onFallback?: ((sequence: { offset: number; text: string }) => unknown) | undefined
}

/** `charsets-lite` has no detector, so it must be told the charset. */
export type NamedDecodeOptions = Omit<
  DecodeTextOptions,
  'contentType' | 'among' | 'locale' | 'lookahead'
> &
  ({ charset: CharsetName | number } | { encoding: CharsetName | number })

export interface EncodeTextOptions {
  /**
   * What becomes of a character that the charset lacks: a TypeError with `codePoint` and `index`
   * (the default), "?", `&#N;`, the closest thing that the charset has, or the text that a function
   * returns.
   */
  unmappable?:
    'throw' | 'replace' | 'html' | 'closest' | ((codePoint: number) => string) | undefined
  /**
   * Whether a form of Unicode starts with a byte order mark. By default only plain "utf-16" and
   * "utf-32" do. Other charsets have none.
   */
  bom?: boolean | undefined
}

/** Thrown when `fatal`, for a bad sequence or for data that is not text. */
export interface InvalidDataError extends TypeError {
  code: 'ERR_ENCODING_INVALID_ENCODED_DATA'
  /** In bytes from the start of the whole input. */
  offset: number
}

/** Thrown for a character that the charset lacks. */
export interface UnmappableError extends TypeError {
  codePoint: number
  /** In code units from the start of the whole text. */
  index: number
}

/** Thrown for a name that no charset has. */
export interface UnknownCharsetError extends RangeError {
  code: 'ERR_ENCODING_NOT_SUPPORTED'
}
