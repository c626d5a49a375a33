// Where each fast path starts or stops in browsers. Gains are from `npm run bench:gains`, on Chromium.

/**
 * Up to this many code units, `fromCharCode` with fixed arguments beats `apply`.
 * Gain: 2.1× for 16 bytes of UTF-8.
 */
export const MOST_FIXED_ARGUMENTS = 32

/**
 * From this many bytes, the built-in TextDecoder repays the call.
 * Gain: for 500 bytes, 6.4× for ASCII, 27× for UTF-16 and 2.2× for windows-1251.
 */
export const FEWEST_BYTES_FOR_DECODER = 33

/**
 * From this many bytes of ASCII, the built-in TextDecoder beats `fromCharCode`.
 * Gain: 2.4× for 16 KB to Z85.
 */
export const FEWEST_ASCII_FOR_DECODER = 80

/**
 * From this many code units, it also makes the string of a scan faster than `fromCharCode`.
 * Gain: 1.7× for 24 KB of Japanese HTML in Shift_JIS.
 */
export const FEWEST_UNITS_FOR_DECODER = 512

/**
 * From this many bytes, it pays to look for ASCII in a legacy encoding, and hand that over.
 * Gain: for 24 KB of ASCII, 9.3× as Shift_JIS and 10× as cp850.
 */
export const FEWEST_BYTES_IN_ASCII_RUN = 256

/**
 * From this many code units, the built-in TextEncoder repays the call.
 * Gain: 2.4× for 24 KB of ASCII, and 1.6× for 1 KB in `encodeInto`.
 */
export const FEWEST_UNITS_FOR_ENCODER = 96

/**
 * From this many code units, it also pays to try it for ASCII in a legacy encoding.
 * Gain: 1.8× for 24 KB to Shift_JIS.
 */
export const FEWEST_ASCII_FOR_ENCODER = 128

/**
 * From this many bytes, the kernel that writes base32 repays copying them in and out.
 * Gain: 4.9× for 16 KB.
 */
export const FEWEST_BYTES_FOR_RADIX_KERNEL = 512

/**
 * V8 keeps an array of up to 64 bytes on its heap, and a built-in has to move it off.
 * Gain: for 16 KB, 3.1× for hex and 4.2× for base64.
 */
export const FEWEST_BYTES_FOR_RADIX_DECODER = 65

/**
 * From this many digits, BigInt's subquadratic arithmetic beats the schoolbook method.
 * Gain: 1.8× for 2 KB to base58.
 */
export const FEWEST_DIGITS_FOR_BIGINT = 48
