// What the arguments ask of a job on text.
import type { CharsetDetection } from 'web-encoding-polyfill/charsets'
import type { Subset } from './subsets.js'

/** What becomes of bytes or characters that cannot be converted. */
export type Policy = 'stop' | 'replace' | 'drop'

/** What the user knows of an input whose charset is to be detected. */
export interface Hints {
  readonly among?: readonly string[] | undefined
  readonly locale?: string | undefined
}

export interface ReadOptions {
  /** A name that the library knows, or undefined to detect the charset. */
  readonly from: string | undefined
  /** The part of `from` that is meant, if not all of it. */
  readonly fromSubset?: Subset | undefined
  /** The canonical name of the single-byte charset in which bad bytes are read. */
  readonly fallback?: string | undefined
  readonly hints?: Hints
  readonly badBytes: Policy
  readonly silent: boolean
  readonly verbose: boolean
}

/** A sign that an input is being misread. `message` says so, and gives advice. */
export type Doubt =
  | { kind: 'unsure'; detection: CharsetDetection }
  | { kind: 'not-text' }
  | { kind: 'unmarked-unicode' | 'mixed'; message: string }
  | { kind: 'mismatch'; message: string; likely: string }

/** Follows the reading of one input. Any of these may throw, to stop it. */
export interface ReadObserver {
  /** Sees each chunk before it is decoded. */
  onChunk?(chunk: Uint8Array): void
  onText?(text: string): void
  /** Called before the user is told. */
  onDoubt?(doubt: Doubt): void
}

export interface Target {
  /** What the user typed. */
  readonly label: string
  /** The name to give the library. It may be an alias, since some ask for a byte order mark. */
  readonly charset: string
  /** The part of `charset` that is meant, if not all of it. */
  readonly subset: Subset | undefined
  /** Whether the command line is in iconv's style. */
  readonly asInIconv: boolean
  /** The name to show. */
  readonly name: string
  /** Whether it is a form of Unicode, and so has every character and a byte order mark. */
  readonly isUnicode: boolean
}

export interface Conversion extends ReadOptions {
  readonly to: Target
  /** Whether --bom was given. */
  readonly bom: boolean
  /** Whether --repair was given. */
  readonly repairs: boolean
  readonly unmappable: Policy | 'closest'
}
