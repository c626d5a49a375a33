import type { FastPaths } from './fast-paths.js'
import { engineFirst } from './native-decoder.js'
import { nativeUtf16 } from './native-utf16.js'

export const utf16FastPaths = (isBigEndian: boolean): FastPaths =>
  engineFirst(nativeUtf16(isBigEndian))
