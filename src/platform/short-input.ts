/** Up to this many code units, `fromFewCharCodes` makes a string. */
export const FEW_CODES: number = 32

/** Up to this many bytes, no fast path pays. It is at most `FEW_CODES`. */
export const FEW_BYTES: number = 32

/** Up to this many bytes, a loop has copied them before `slice` has made its array. */
export const LONGEST_TO_LOOP: number = 16

/** Up to 64 bytes, V8 keeps an array on its heap, and a loop beats a native that moves it off. */
export const SHORTEST_TO_DECODE: number = 65

/**
 * Up to this many bytes, a chunk is copied behind an unfinished sequence, to decode both in one
 * call. It is at least 4, the longest sequence. On V8 a longer copy costs more than the call.
 */
export const LONGEST_TO_JOIN: number = 4
