import type { FastPaths } from './fast-paths.js'
import { engineFirst } from './native-decoder.js'
import { nativeUtf8 } from './native-utf8.js'

export const utf8FastPaths: FastPaths = /* @__PURE__ */ engineFirst(nativeUtf8)

/** Whether the fast path replaces a sequence that the end cuts short, rather than declining. */
export const REPLACES_UNFINISHED: boolean = true
