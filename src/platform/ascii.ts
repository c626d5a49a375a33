import type { FastDecode } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'

/** The string of a range that is all ASCII; undefined unless the engine can make it. */
export const readAscii: FastDecode = nativeUtf8
