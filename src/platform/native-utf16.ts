import type { FastDecode } from './fast-paths.js'
import { nativeDecoder } from './native-decoder.js'

export const nativeUtf16 = (isBigEndian: boolean): FastDecode =>
  nativeDecoder(
    isBigEndian ? 'utf-16be' : 'utf-16le',
    // A BOM, a lone lead surrogate, a pair, a lone trail surrogate and a letter.
    [0xfeff, 0xd800, 0xd83d, 0xde00, 0xdc00, 0x41].flatMap((unit) =>
      isBigEndian ? [unit >> 8, unit] : [unit, unit >> 8],
    ),
    '\ufeff\ufffd\ud83d\ude00\ufffdA',
  )
