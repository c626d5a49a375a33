/** Up to this many code units, `fromFewCharCodes` makes a string. */
export const FEW_CODES: number = 32

/** Up to this many bytes, no fast path pays. It is at most `FEW_CODES`. */
export const FEW_BYTES: number = 32

/** Up to this many bytes, a loop has copied them before `slice` has made its array. */
export const LONGEST_TO_LOOP: number = 16

/** Up to 64 bytes, V8 keeps an array on its heap, and a loop beats a native that moves it off. */
export const SHORTEST_TO_DECODE: number = 65

/** Whether input goes to the engine's decoder first, where each call on the way would show. */
export const SKIPS_TO_ENGINE: boolean = false
