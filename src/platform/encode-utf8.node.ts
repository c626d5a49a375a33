import util from 'node:util'
import { type Bytes, concatBytes, lengthOf } from './bytes.js'
import type * as base from './encode-utf8.js'
import { BLOCK_UNITS } from './fast-paths.js'
import encodeUtf8 from './kernels/encode-utf8.wat.js'
import { runOnText, startEncodingKernel } from './kernels/encoding.js'
import { probeEncoder } from './native-encoder.js'
import { Buffer, isLatin1, latin1Write, uninitializedBytes } from './node-buffer.js'
import { once } from './once.js'

const nativeEncoder = /* @__PURE__ */ once(() => probeEncoder(util.TextEncoder))

// V8 encodes one code unit at a time, and the kernel eight.
const startKernel = /* @__PURE__ */ once(() => startEncodingKernel(encodeUtf8))

export const SHORTEST_FAST_TEXT: number = 32

const SHORTEST_FOR_KERNEL = 256

const SHORTEST_TO_TEST_FOR_ASCII = 4096

const isAsciiText = (text: string): boolean =>
  isLatin1(text) && Buffer.byteLength(text) === text.length

/** How many code units from `start` make a block that ends between two characters. */
const blockLength = (text: string, start: number): number =>
  text.length - start <= BLOCK_UNITS
    ? text.length - start
    : BLOCK_UNITS - (text.codePointAt(start + BLOCK_UNITS - 1)! > 0xffff ? 1 : 0)

export const fastEncodeUtf8: typeof base.fastEncodeUtf8 = (text) => {
  const kernel = text.length >= SHORTEST_FOR_KERNEL && startKernel()
  if (!kernel) return nativeEncoder()?.encode(text)
  if (text.length >= SHORTEST_TO_TEST_FOR_ASCII && isAsciiText(text)) {
    const bytes = uninitializedBytes(text.length)
    latin1Write.call(bytes, text)
    return bytes
  }
  const pieces: Bytes[] = []
  for (let start = 0; start < text.length;) {
    const [read, written] = runOnText(
      kernel,
      text,
      start,
      blockLength(text, start),
      3 * BLOCK_UNITS,
    )
    pieces.push(kernel.output.slice(0, written))
    start += read / 2
  }
  return pieces.length === 1 ? pieces[0] : concatBytes(pieces)
}

export const fastEncodeUtf8Into: typeof base.fastEncodeUtf8Into = (text, destination) => {
  const kernel = text.length >= 2 * SHORTEST_FOR_KERNEL && startKernel()
  if (!kernel) return nativeEncoder()?.encodeInto(text, destination)
  const result = { read: 0, written: 0 }
  for (;;) {
    const count = blockLength(text, result.read)
    const room = Math.min(lengthOf(destination) - result.written, 3 * BLOCK_UNITS)
    const [read, written] = runOnText(kernel, text, result.read, count, room)
    destination.set(kernel.output.subarray(0, written), result.written)
    result.read += read / 2
    result.written += written
    if (read / 2 < count || result.read === text.length) return result
  }
}
