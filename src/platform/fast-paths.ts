// What a fast path promises. Each takes only what it is sure of, and the plain path does the rest.

/** The most bytes that a scan is given at once. */
export const BLOCK_LENGTH = 0x8000

/** The most code units that an encoder's scan is given at once. */
export const BLOCK_UNITS = 0x4000

/** What they can make: at worst an escape sequence and a pair for each unit, and the ending. */
export const BLOCK_ROOM = (BLOCK_UNITS + 1) * 5

export interface Progress {
  read: number
  written: number
}

/** Decodes whole sequences, keeping any BOM and replacing bad ones, or declines with undefined. */
export type FastDecode = (bytes: Uint8Array, start: number, end: number) => string | undefined

/** As `FastDecode`, for all of `bytes`. Only the engine's is given `fatal`: it then declines bad data. */
export type FastDecodeAll = (bytes: Uint8Array, fatal?: boolean) => string | undefined

/** Decodes a run from the start of a block, and moves `cursor` past it. Well formed, if `fatal`. */
export type FastScan = (
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
  cursor: Progress & { readonly fatal: boolean },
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
  /** The engine's own decoder, which also replaces a sequence that the end cuts short. */
  readonly byEngine?: FastDecodeAll | undefined
}
