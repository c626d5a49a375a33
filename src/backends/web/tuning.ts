// Where each fast path starts or stops paying in browsers.

/** Up to this many code units, `fromCharCode` with fixed arguments beats `apply`. */
export const MOST_FIXED_ARGUMENTS = 32

/** Up to this many bytes, a loop copies and clears them before `slice` has made its array. */
export const MOST_BYTES_TO_LOOP = 32

/** From this many bytes, the built-in TextDecoder repays the call. */
export const FEWEST_BYTES_FOR_DECODER = 33

/** From this many bytes of ASCII, the built-in TextDecoder beats `fromCharCode`. */
export const FEWEST_ASCII_FOR_DECODER = 80

/** From this many code units, the built-in TextEncoder repays the call. */
export const FEWEST_UNITS_FOR_ENCODER = 96

/** From this many code units, it also pays to try it for ASCII in a legacy encoding. */
export const FEWEST_ASCII_FOR_ENCODER = 128

/** Up to this many code units, setting up the plain scan costs more than a legacy encoder's work. */
export const MOST_UNITS_FOR_SHORT_ENCODER = 64

/** From this many bytes, the double-byte kernel repays copying them in and out. */
export const FEWEST_BYTES_FOR_DECODING_KERNEL = 256

/** From this many bytes, so does the kernel that writes base32. */
export const FEWEST_BYTES_FOR_RADIX_KERNEL = 512

/** V8 keeps an array of up to 64 bytes on its heap, and a built-in has to move it off. */
export const FEWEST_BYTES_FOR_RADIX_DECODER = 65

/** From this many digits, BigInt's subquadratic arithmetic beats the schoolbook method. */
export const FEWEST_DIGITS_FOR_BIGINT = 48
