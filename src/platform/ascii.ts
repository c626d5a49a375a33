import { nativeUtf8 } from './native-utf8.js'

/** The string of the first `count` bytes, all ASCII; undefined unless the engine can make it. */
export const readAscii = (bytes: Uint8Array, count: number): string | undefined =>
  nativeUtf8(bytes, 0, count)
