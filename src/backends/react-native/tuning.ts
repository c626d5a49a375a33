// Where each fast path starts on Hermes, which interprets, so that the engine's own code pays early.
// Gains are from `npm run bench:gains`, on Hermes V1.

/**
 * From this many bytes, `decodeURIComponent` beats the plain scan for UTF-8.
 * Gain: 2.8× for 1 KB of French.
 */
export const FEWEST_BYTES_FOR_URI_DECODER = 12

/**
 * From this many bytes, a view of code units beats the plain scan for UTF-16.
 * Gain: 6.1× for 24 KB.
 */
export const FEWEST_BYTES_FOR_UNIT_VIEW = 17

/**
 * From this many bytes, it pays to try input in a legacy encoding as ASCII.
 * Gain: for 24 KB of ASCII, 2.6× as Shift_JIS and 1.6× as windows-1252.
 */
export const FEWEST_BYTES_TO_TEST_FOR_ASCII = 64

/**
 * From this many bytes, it pays to try such input in the built-in TextDecoder first.
 * Gain: 19× for 24 KB of ASCII as Shift_JIS, on Hermes 260318099.
 */
export const FEWEST_BYTES_FOR_ASCII_DECODER = 256

/**
 * From this many bytes, a single-byte table's lookups go straight into `fromCharCode`.
 * Gain: 2.4× for 24 KB of windows-1251.
 */
export const FEWEST_BYTES_FOR_LOOKUP_ARGUMENTS = 16

/**
 * From this many code units, the built-in TextEncoder repays the call.
 * Gain: for 1 KB of Russian, 7.6×, and 11× in `encodeInto`.
 */
export const FEWEST_UNITS_FOR_ENCODER = 4

/**
 * From this many code units, it also pays to try it for ASCII in a legacy encoding.
 * Gain: 45× for 1 KB to Shift_JIS.
 */
export const FEWEST_ASCII_FOR_ENCODER = 32

/**
 * From this many bytes, hex and base32 are joined from strings of two symbols.
 * Gain: 1.7× for 32 bytes.
 */
export const FEWEST_BYTES_TO_JOIN = 0

/**
 * From this many symbols, the built-in TextEncoder copies them out, to be read in pairs.
 * Gain: for 16 KB, 3.2× for hex, 3.4× for base32 and 2.7× for base64.
 */
export const FEWEST_SYMBOLS_FOR_ENCODER = 16
