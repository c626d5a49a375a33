// Where each fast path starts or stops paying on Node.
import { readGlobal } from '../../support/global-object.js'

const version = readGlobal<{ versions?: { node?: string } }>('process')?.versions?.node ?? ''

/** From Node 24 on, Buffer decodes UTF-8 and writes hex with vector code, as fast as a kernel. */
const hasVectorCodecs = parseInt(version) >= 24

/** From this many code units, Buffer makes or copies a string faster than JavaScript can. */
export const FEWEST_UNITS_FOR_BUFFER = 33

/** From this many bytes, it pays to test for ASCII, which Buffer then copies. */
export const FEWEST_BYTES_TO_TEST_FOR_ASCII = 33

/** From this many bytes, Buffer decodes other UTF-8 too. */
export const FEWEST_UTF8_BYTES_FOR_BUFFER = hasVectorCodecs ? 33 : Infinity

/** From this many bytes, Buffer decodes UTF-16. */
export const FEWEST_UTF16_BYTES_FOR_BUFFER = 33

/** From this many code units, Buffer encodes UTF-16. */
export const FEWEST_UTF16_UNITS_FOR_BUFFER = 33

/** From this many bytes, a kernel finds lone surrogates faster than V8 does. */
export const FEWEST_BYTES_FOR_SURROGATE_KERNEL = 256

/** From this many bytes, a decoding kernel repays copying them in and out. */
export const FEWEST_BYTES_FOR_DECODING_KERNEL = 256

/** From this many code units, the engine's UTF-8 encoder repays the call. */
export const FEWEST_UNITS_FOR_ENCODER = 32

/** From this many code units, the UTF-8 kernel beats the engine, for text beyond Latin-1. */
export const FEWEST_WIDE_UNITS_FOR_UTF8_KERNEL = 256

/** From this many, it does so for Latin-1 too. */
export const FEWEST_LATIN1_UNITS_FOR_UTF8_KERNEL = 2048

/** From this many, it does so in `encodeInto`, where the engine allocates nothing. */
export const FEWEST_UNITS_FOR_KERNEL_INTO = 1024

/** From this many code units, it pays to copy a text as Latin-1 and test the copy for ASCII. */
export const FEWEST_UNITS_TO_COPY_ASCII = 2048

/** From this many code units, a legacy encoder's kernel repays copying them in and out. */
export const FEWEST_UNITS_FOR_TABLE_KERNEL = 128

/** V8 keeps an array of up to 64 bytes on its heap, and Buffer has to move it off. */
export const FEWEST_BYTES_FOR_RADIX_DECODER = 65

/** From this many bytes or symbols, the base32 kernels repay copying them in and out. */
export const FEWEST_FOR_BASE32_KERNELS = 512

/** Between these, a kernel writes hex. Beyond, Buffer wins by writing straight into the string. */
export const FEWEST_BYTES_FOR_HEX_KERNEL = hasVectorCodecs ? Infinity : 512
export const MOST_BYTES_FOR_HEX_KERNEL = 0x10000
