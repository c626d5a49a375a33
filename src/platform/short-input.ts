/** Up to this many code units, `fromFewCharCodes` makes a string. */
export const FEW_CODES: number = 32

/** Up to this many bytes, no fast path pays. It is at most `FEW_CODES`. */
export const FEW_BYTES: number = 32
