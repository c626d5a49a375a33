// Moving ASCII between strings and a kernel's memory, which pays only if the engine does it.
import { fastEncodeUtf8Into } from './encode-utf8.js'
import { nativeUtf8 } from './native-utf8.js'

/** Writes a byte for each character; false to decline. A character above ASCII writes no ASCII. */
export const writeAscii = (text: string, bytes: Uint8Array): boolean =>
  fastEncodeUtf8Into(text, bytes)?.written === text.length

export const readAscii = (bytes: Uint8Array, count: number): string | undefined =>
  nativeUtf8(bytes, 0, count)
