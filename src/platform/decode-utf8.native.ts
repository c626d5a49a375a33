import { fromCharCodes, ONLY_ASCII } from './char-codes.js'
import type { FastDecode, FastPaths } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'
import { attempt } from './natives.js'

declare function escape(text: string): string

/** On an interpreter, three passes in the engine's C++ beat one in JavaScript. */
const decodeAsUri: FastDecode = (bytes, start, end) =>
  attempt(() => {
    const text = fromCharCodes(bytes, start, end)
    return ONLY_ASCII.test(text) ? text : decodeURIComponent(escape(text))
  })

export const utf8FastPaths: FastPaths = {
  toText: (bytes, start, end) => nativeUtf8(bytes, start, end) ?? decodeAsUri(bytes, start, end),
}
