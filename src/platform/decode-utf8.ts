import type { FastPaths } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'

export const utf8FastPaths: FastPaths = { toText: nativeUtf8 }
