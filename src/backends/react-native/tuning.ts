// Where each fast path starts paying on Hermes. It interprets, so the engine's own code pays early.

/** From this many bytes, `decodeURIComponent` beats the plain scan for UTF-8. */
export const FEWEST_BYTES_FOR_URI_DECODER = 12

/** From this many bytes, a view of code units beats the plain scan for UTF-16. */
export const FEWEST_BYTES_FOR_UNIT_VIEW = 17

/** From this many bytes, it pays to try double-byte input as ASCII. */
export const FEWEST_BYTES_TO_TEST_FOR_ASCII = 64

/** From this many bytes, a single-byte table's lookups go straight into `fromCharCode`. */
export const FEWEST_BYTES_FOR_LOOKUP_ARGUMENTS = 32

/** From this many code units, the built-in TextEncoder repays the call. */
export const FEWEST_UNITS_FOR_ENCODER = 4

/** From this many code units, it also pays to try it for ASCII in a legacy encoding. */
export const FEWEST_ASCII_FOR_ENCODER = 32

/** From this many bytes, hex and base32 are joined from strings of two symbols. */
export const FEWEST_BYTES_TO_JOIN = 0

/** From this many symbols, the built-in TextEncoder copies them out, to be read in pairs. */
export const FEWEST_SYMBOLS_FOR_ENCODER = 16
