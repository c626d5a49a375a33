import type { FastDecodeAll } from './fast-paths.js'
import { nativeDecoder } from './native-decoder.js'
import { SKIPS_TO_ENGINE } from './short-input.js'

export const nativeUtf16 = (isBigEndian: boolean): FastDecodeAll =>
  nativeDecoder(
    isBigEndian ? 'utf-16be' : 'utf-16le',
    // A BOM, a lone lead surrogate, a pair, a lone trail surrogate, a letter and a pair cut short.
    [0xfeff, 0xd800, 0xd83d, 0xde00, 0xdc00, 0x41, 0xd800, 0xdc00]
      .flatMap((unit) => (isBigEndian ? [unit >> 8, unit] : [unit, unit >> 8]))
      // Only input that skips to the engine can end in an odd byte.
      .slice(0, SKIPS_TO_ENGINE ? -1 : -2),
    '\ufeff\ufffd\ud83d\ude00\ufffdA\ufffd',
  )
