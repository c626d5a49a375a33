import type { FastPaths } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'

/** Below this, text that is not ASCII has so few code units that a loop beats the call. */
const SHORTEST_INPUT = 32

export const utf8FastPaths: FastPaths = {
  toText: (bytes, start, end) =>
    end - start < SHORTEST_INPUT && bytes[start] >= 0x80
      ? undefined
      : nativeUtf8(bytes, start, end),
}
