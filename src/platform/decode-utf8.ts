import type { FastDecode } from './native-decoder.js'
import { nativeUtf8 } from './native-utf8.js'

export const fastDecodeUtf8: FastDecode = nativeUtf8
