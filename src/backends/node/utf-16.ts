import { once } from '../../support/once.js'
import { rangeOf } from '../../support/views.js'
import {
  canCopyStrings,
  putUcs2,
  readUcs2,
  swapPairs,
  uninitializedBytes,
} from '../built-ins/buffer.js'
import { wholeUtf16End } from '../built-ins/unicode.js'
import type { FastEncodeUtf16, FastUtf16Decoder } from '../contract.js'
import checkUtf16 from '../wasm/check-utf16.wat.js'
import { KERNEL_INPUT_BYTES, startKernel } from '../wasm/kernel.js'
import { toWellFormed } from '../web/well-formed.js'
import {
  FEWEST_BYTES_FOR_SURROGATE_KERNEL,
  FEWEST_UTF16_BYTES_FOR_BUFFER,
  FEWEST_UTF16_UNITS_FOR_BUFFER,
} from './tuning.js'

const startChecker = /* @__PURE__ */ once(() => startKernel(checkUtf16))

/** Whether little-endian `bytes` surely hold no lone surrogate. */
function isSurelyWellFormed(bytes: Uint8Array): boolean {
  const { length } = bytes
  const kernel = length >= FEWEST_BYTES_FOR_SURROGATE_KERNEL && startChecker()
  if (!kernel) return false
  for (let at = 0, stop = 0; at < length; at = stop) {
    stop = at + KERNEL_INPUT_BYTES
    stop = stop < length ? wholeUtf16End(bytes, at, stop, false) : length
    kernel.input.set(rangeOf(bytes, at, stop))
    if (kernel.run(stop - at)[0] === 0) return false
  }
  return true
}

export const fastUtf16Decoder: FastUtf16Decoder = (isBigEndian) => (bytes, end, reading) => {
  if (end - reading.read < FEWEST_UTF16_BYTES_FOR_BUFFER || !canCopyStrings()) return undefined
  const wholeEnd = wholeUtf16End(bytes, reading.read, end, isBigEndian)
  const range = rangeOf(bytes, reading.read, wholeEnd)
  const littleEndian = isBigEndian ? swapPairs(new Uint8Array(range)) : range
  const units = readUcs2(littleEndian, 0, littleEndian.length)
  const text = isSurelyWellFormed(littleEndian) ? units : toWellFormed(units)
  if (reading.fatal && text !== units) return undefined
  reading.read = wholeEnd
  return text
}

export const fastEncodeUtf16: FastEncodeUtf16 = (text, isBigEndian) => {
  if (text.length < FEWEST_UTF16_UNITS_FOR_BUFFER || !canCopyStrings()) return undefined
  const bytes = uninitializedBytes(text.length * 2)
  putUcs2(text, bytes)
  if (isBigEndian) swapPairs(bytes)
  return bytes
}
