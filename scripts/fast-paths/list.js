// Every fast path, for `npm run bench:gains` to measure and for test/fast-paths to see running.
//
// A row is: the engine that it is for, what switches it off, a piece of work that it takes (see
// works.js), and the back-end function that then makes the result. The switch is a threshold of
// the back end's tuning.ts, or else a built-in to remove.

// prettier-ignore
const ROWS = [
  ['chromium', 'MOST_FIXED_ARGUMENTS', 'decode utf-8 ascii 16', 'fromFewCodes'],
  ['chromium', 'FEWEST_BYTES_FOR_DECODER', 'decode utf-8 ascii 500', 'builtInDecoder'],
  ['chromium', 'FEWEST_BYTES_FOR_DECODER', 'decode utf-16le rus 500', 'builtInDecoder'],
  ['chromium', 'FEWEST_BYTES_FOR_DECODER', 'decode windows-1251 rus 500', 'builtInDecoder'],
  ['chromium', 'FEWEST_UNITS_FOR_DECODER', 'decode shift_jis html 24000', 'builtInDecoder'],
  ['chromium', 'FEWEST_BYTES_IN_ASCII_RUN', 'decode shift_jis ascii 24000', 'decodeAsciiRun'],
  ['chromium', 'FEWEST_BYTES_IN_ASCII_RUN', 'decodeText cp850 ascii 24000', 'decodeAsciiRun'],
  ['chromium', 'FEWEST_ASCII_FOR_DECODER', 'toZ85 16000', 'builtInDecoder'],
  ['chromium', 'FEWEST_UNITS_FOR_ENCODER', 'encode utf-8 ascii 24000', 'fastEncodeUtf8'],
  ['chromium', 'FEWEST_UNITS_FOR_ENCODER', 'encodeInto utf-8 ascii 1000', 'encodeIntoByBuiltIn'],
  ['chromium', 'FEWEST_ASCII_FOR_ENCODER', 'encode shift_jis ascii 24000', 'encodeIfAscii'],
  ['chromium', 'FEWEST_BYTES_FOR_RADIX_KERNEL', 'toBase32 16000', 'radixEncodingKernel'],
  ['chromium', 'FEWEST_BYTES_FOR_RADIX_DECODER', 'fromHex 16000', 'uint8ArrayRadix'],
  ['chromium', 'FEWEST_BYTES_FOR_RADIX_DECODER', 'fromBase64 16000', 'uint8ArrayRadix'],
  ['chromium', 'Uint8Array.fromHex', 'toHex 16000', 'uint8ArrayRadix'],
  ['chromium', 'Uint8Array.fromBase64', 'toBase64url 16000', 'uint8ArrayRadix'],
  ['chromium', 'FEWEST_DIGITS_FOR_BIGINT', 'toBase58 2000', 'fastRebase'],

  ['node24', 'FEWEST_UNITS_FOR_BUFFER', 'decode shift_jis jpn 24000', 'readUcs2'],
  ['node24', 'FEWEST_UNITS_FOR_BUFFER', 'isomorphicEncode 1000', 'putLatin1'],
  ['node24', 'FEWEST_BYTES_TO_TEST_FOR_ASCII', 'decode windows-1252 ascii 1000', 'decodeIfAscii'],
  ['node20', 'FEWEST_BYTES_TO_TEST_FOR_ASCII', 'decode utf-8 ascii 1000', 'decodeIfAscii'],
  ['node24', 'FEWEST_UTF8_BYTES_FOR_BUFFER', 'decode utf-8 rus 200', 'decodeByBuffer'],
  ['node24', 'FEWEST_UTF16_BYTES_FOR_BUFFER', 'decode utf-16le rus 24000', 'fastUtf16Decoder'],
  ['node24', 'FEWEST_BYTES_FOR_SURROGATE_KERNEL', 'decode utf-16le rus 24000', 'isSurelyWellFormed'],
  ['node20', 'FEWEST_BYTES_FOR_DECODING_KERNEL', 'decode utf-8 rus 24000', 'decodingKernel'],
  ['node24', 'FEWEST_BYTES_FOR_DECODING_KERNEL', 'decode windows-1251 rus 24000', 'decodingKernel'],
  ['node24', 'FEWEST_BYTES_FOR_DECODING_KERNEL', 'decode shift_jis html 24000', 'decodingKernel'],
  ['node24', 'FEWEST_UNITS_FOR_ENCODER', 'encode utf-8 ascii 1000', 'encodeByBuffer'],
  ['node24', 'FEWEST_UNITS_FOR_ENCODER', 'encodeInto utf-8 ascii 1000', 'fastEncodeUtf8Into'],
  ['node24', 'FEWEST_UNITS_FOR_UTF8_KERNEL', 'encode utf-8 rus 24000', 'encodingKernel'],
  ['node24', 'FEWEST_UNITS_FOR_KERNEL_INTO', 'encodeInto utf-8 rus 24000', 'encodingKernel'],
  ['node24', 'FEWEST_UNITS_TO_COPY_ASCII', 'encode windows-1252 ascii 24000', 'encodeIfAscii'],
  ['node24', 'FEWEST_UNITS_FOR_TABLE_KERNEL', 'encode windows-1251 rus 24000', 'encodingKernel'],
  ['node24', 'FEWEST_UNITS_FOR_TABLE_KERNEL', 'encode shift_jis jpn 24000', 'encodingKernel'],
  ['node24', 'FEWEST_UNITS_FOR_TABLE_KERNEL', 'replace windows-1252 rus 24000', 'encodingKernel'],
  ['node24', 'FEWEST_BYTES_FOR_DECODING_KERNEL', 'decodeText cp850 fra 24000', 'decodingKernel'],
  ['node24', 'FEWEST_UTF16_UNITS_FOR_BUFFER', 'encode utf-16le rus 24000', 'fastEncodeUtf16'],
  ['node24', 'FEWEST_BYTES_FOR_RADIX_DECODER', 'fromHex 16000', 'bufferRadix'],
  ['node24', 'FEWEST_BYTES_FOR_RADIX_DECODER', 'fromBase64 16000', 'bufferRadix'],
  ['node24', 'Buffer.prototype.base64Slice', 'toBase64 16000', 'bufferRadix'],
  ['node24', 'FEWEST_FOR_BASE32_KERNELS', 'toBase32 16000', 'radixEncodingKernel'],
  ['node24', 'FEWEST_FOR_BASE32_KERNELS', 'fromBase32 16000', 'radixDecodingKernel'],
  ['node20', 'FEWEST_BYTES_FOR_HEX_KERNEL', 'toHex 2000', 'radixEncodingKernel'],
  ['node20', 'MOST_BYTES_FOR_HEX_KERNEL', 'toHex 16000', 'radixEncodingKernel'],

  ['hermes260318099', 'TextDecoder', 'decode utf-8 rus 1000', 'forwarderFor'],
  ['hermes260318099', 'TextDecoder', 'decode utf-16le rus 1000', 'forwarderFor'],
  ['hermes260318099', 'TextDecoder', 'decode windows-1251 rus 1000', 'forwarderFor'],
  ['hermesV1', 'FEWEST_BYTES_FOR_URI_DECODER', 'decode utf-8 fra 1000', 'fastDecodeUtf8'],
  ['hermesV1', 'FEWEST_BYTES_FOR_UNIT_VIEW', 'decode utf-16le rus 24000', 'fastUtf16Decoder'],
  ['hermesV1', 'FEWEST_BYTES_TO_TEST_FOR_ASCII', 'decode shift_jis ascii 24000', 'decodeLeadingAscii'],
  ['hermesV1', 'FEWEST_BYTES_TO_TEST_FOR_ASCII', 'decode windows-1252 ascii 24000', 'decodeLeadingAscii'],
  ['hermesV1', 'FEWEST_BYTES_FOR_LOOKUP_ARGUMENTS', 'decode windows-1251 rus 24000', 'lookupDecoder'],
  ['hermesV1', 'FEWEST_BYTES_FOR_LOOKUP_ARGUMENTS', 'decodeText cp850 fra 24000', 'lookupDecoder'],
  ['hermesV1', 'FEWEST_UNITS_FOR_ENCODER', 'encode utf-8 rus 1000', 'fastEncodeUtf8'],
  ['hermesV1', 'TextEncoder', 'encodeInto utf-8 ascii 3000', 'forwardEncodeInto'],
  ['hermes260318099', 'FEWEST_UNITS_FOR_ENCODER', 'encodeInto utf-8 rus 1000', 'encodeIntoByBuiltIn'],
  ['hermesV1', 'FEWEST_ASCII_FOR_ENCODER', 'encode shift_jis ascii 1000', 'encodeIfAscii'],
  ['hermesV1', 'FEWEST_BYTES_TO_JOIN', 'toHex 32', 'joinPairs'],
  ['hermesV1', 'FEWEST_BYTES_TO_JOIN', 'toBase32 32', 'joinPairs'],
  ['hermesV1', 'FEWEST_SYMBOLS_FOR_ENCODER', 'fromHex 16000', 'pairDecoder'],
  ['hermesV1', 'FEWEST_SYMBOLS_FOR_ENCODER', 'fromBase32 16000', 'pairDecoder'],
  ['hermesV1', 'FEWEST_SYMBOLS_FOR_ENCODER', 'fromBase64 16000', 'pairDecoder'],
  ['hermesV1', 'btoa', 'toBase64 16000', 'btoaRadix'],
]

const TARGETS = { chromium: 'web', node: 'node', hermes: 'react-native' }

export const FAST_PATHS = ROWS.map(([engine, off, work, maker]) => ({
  engine,
  target: TARGETS[engine.match(/^[a-z]+/)[0]],
  ...(/^(FEWEST|MOST)_/.test(off) ? { threshold: off } : { builtIn: off }),
  work,
  maker,
}))
