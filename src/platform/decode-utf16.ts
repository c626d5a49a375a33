import type { FastPaths } from './fast-paths.js'
import { nativeUtf16 } from './native-utf16.js'

export const utf16FastPaths = (isBigEndian: boolean): FastPaths => ({
  toText: nativeUtf16(isBigEndian),
})
