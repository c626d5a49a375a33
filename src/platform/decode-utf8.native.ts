import { fromCharCodes } from './char-codes.js'
import type { FastDecode, FastPaths } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'

declare function escape(text: string): string

/** Below this many bytes, a loop beats three calls into the engine. */
const SHORTEST_INPUT = 12

/** On an interpreter, three passes in the engine's C++ beat one in JavaScript. */
const decodeAsUri: FastDecode = (bytes, start, end) => {
  if (end - start < SHORTEST_INPUT) return undefined
  try {
    return decodeURIComponent(escape(fromCharCodes(bytes, start, end)))
  } catch {
    return undefined
  }
}

export const utf8FastPaths: FastPaths = {
  toText: (bytes, start, end, fatal) =>
    nativeUtf8(bytes, start, end, fatal) ?? decodeAsUri(bytes, start, end, fatal),
}
