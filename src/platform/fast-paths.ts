// What a fast path promises. Each takes only what it is sure of, and the plain path does the rest.

/** The most bytes that a scan is given at once. */
export const BLOCK_LENGTH = 0x8000

/** The most code units that an encoder's scan is given at once. */
export const BLOCK_UNITS = 0x4000

export interface Progress {
  read: number
  written: number
}

/**
 * Decodes whole sequences, keeping any BOM, or declines with undefined. It replaces bad sequences
 * as the Standard does; if `fatal`, it declines instead.
 */
export type FastDecode = (
  bytes: Uint8Array,
  start: number,
  end: number,
  fatal: boolean,
) => string | undefined

/** Decodes a well-formed run from the start of a block, and moves `cursor` past it. */
export type FastScan = (
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
  cursor: Progress,
) => void

/** Encodes a mappable run from the start of a block, and moves `cursor` past it. */
export type FastEncodeScan = (
  text: string,
  end: number,
  bytes: Uint8Array,
  cursor: Progress,
) => void

export interface FastPaths {
  readonly toText?: FastDecode
  readonly toUnits?: FastScan
}
