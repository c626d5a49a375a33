// What the two ways of choosing a charset, by name and by detection, have in common.
import type { DecodeSettings } from './settings.js'

export interface CharsetDetection {
  /** The canonical name, or null for data that is not text. */
  charset: string | null
  /** What decided. "charset" is the option of that name. */
  source: 'charset' | 'bom' | 'content-type' | 'declaration' | 'content'
  /** False when another charset, which gives different text, is nearly as likely. */
  confident: boolean
  /** After a guess by content, the next best charsets, best first. Each gives a different text. */
  alternatives: string[]
}

/** Decodes one input. */
export interface InputDecoder {
  /**
   * Decodes the next chunk. The text never ends inside a surrogate pair, and an error's offset
   * counts from the start of the input. The caller may reuse `bytes` afterwards.
   */
  decode(bytes: Uint8Array, isLast: boolean): string
  /** The name of the charset that it is reading, or null while that is being detected. */
  charsetName(): string | null
  /** Null until the choice is final. */
  detection(): CharsetDetection | null
}

/**
 * Checks the options that only detection has, and returns what opens a decoder for each input.
 * `ownType` is the Content-Type that the data came with, which the options may override.
 * `charsets-lite` passes none of these around, and so links no detector.
 */
export type PrepareDetecting = (
  options: unknown,
  ownType?: string,
) => (settings: DecodeSettings) => InputDecoder
