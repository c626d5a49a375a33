// Where each fast path starts or stops on Node. Gains are from `npm run bench:gains`, on Node 24
// unless they say otherwise.
import { readGlobal } from '../../support/global-object.js'

const version = readGlobal<{ versions?: { node?: string } }>('process')?.versions?.node ?? ''

/** From Node 24 on, Buffer decodes UTF-8 and writes hex with vector code, as fast as a kernel. */
const hasVectorCodecs = parseInt(version) >= 24

/**
 * From this many code units, Buffer makes or copies a string faster than JavaScript can.
 * Gain: 3.1× for 24 KB of Shift_JIS, and 3.4× for 1 KB to Latin-1.
 */
export const FEWEST_UNITS_FOR_BUFFER = 33

/**
 * From this many bytes, it pays to test for ASCII, which Buffer then copies.
 * Gain: for 1 KB, 1.9× as windows-1252, and 1.6× as UTF-8 on Node 20.
 */
export const FEWEST_BYTES_TO_TEST_FOR_ASCII = 33

/**
 * From this many bytes, Buffer decodes any UTF-8, with no test for ASCII.
 * Gain: 1.9× for 200 bytes of Russian.
 */
export const FEWEST_UTF8_BYTES_FOR_BUFFER = hasVectorCodecs ? 33 : Infinity

/**
 * From this many bytes, Buffer decodes UTF-16.
 * Gain: 11× for 24 KB.
 */
export const FEWEST_UTF16_BYTES_FOR_BUFFER = 33

/**
 * From this many code units, Buffer encodes UTF-16.
 * Gain: 2.1× for 24 KB.
 */
export const FEWEST_UTF16_UNITS_FOR_BUFFER = 33

/**
 * From this many bytes, a kernel finds lone surrogates faster than V8 does.
 * Gain: 2.7× for 24 KB.
 */
export const FEWEST_BYTES_FOR_SURROGATE_KERNEL = 256

/**
 * From this many bytes, a decoding kernel repays copying them in and out.
 * Gain: for 24 KB, 4.0× for windows-1251, 1.8× for HTML in Shift_JIS, and 3.2× for UTF-8 on Node
 * 20.
 */
export const FEWEST_BYTES_FOR_DECODING_KERNEL = 256

/**
 * From this many code units, the engine's UTF-8 encoder repays the call.
 * Gain: for 1 KB of ASCII, 3.2×, and 12× in `encodeInto`.
 */
export const FEWEST_UNITS_FOR_ENCODER = 32

/**
 * From this many code units, the UTF-8 kernel beats the engine.
 * Gain: 2.1× for 24 KB of Russian.
 */
export const FEWEST_UNITS_FOR_UTF8_KERNEL = 2048

/**
 * From this many, it does so in `encodeInto` beyond Latin-1, although the engine allocates nothing.
 * Gain: 2.0× for 24 KB of Russian.
 */
export const FEWEST_UNITS_FOR_KERNEL_INTO = 1024

/**
 * From this many code units, it pays to copy a text as Latin-1 and test the copy for ASCII.
 * Gain: 2.9× for 24 KB to windows-1252.
 */
export const FEWEST_UNITS_TO_COPY_ASCII = 2048

/**
 * From this many code units, a legacy encoder's kernel repays copying them in and out.
 * Gain: for 24 KB, 2.1× for windows-1251 and 3.1× for Shift_JIS.
 */
export const FEWEST_UNITS_FOR_TABLE_KERNEL = 128

/**
 * V8 keeps an array of up to 64 bytes on its heap, and Buffer has to move it off.
 * Gain: for 16 KB, 3.9× for hex and 5.5× for base64.
 */
export const FEWEST_BYTES_FOR_RADIX_DECODER = 65

/**
 * From this many bytes or symbols, the base32 kernels repay copying them in and out.
 * Gain: for 16 KB, 2.8× to write and 3.4× to read.
 */
export const FEWEST_FOR_BASE32_KERNELS = 512

/**
 * Between these, a kernel writes hex. Beyond, Buffer wins by writing straight into the string.
 * Gain: 2.0× for 16 KB on Node 20.
 */
export const FEWEST_BYTES_FOR_HEX_KERNEL = hasVectorCodecs ? Infinity : 512
export const MOST_BYTES_FOR_HEX_KERNEL = 0x10000
