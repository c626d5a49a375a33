import { attempt } from '../../support/attempt.js'
import { takeFirst } from '../../support/bytes.js'
import { isLatin1 } from '../../support/char-codes.js'
import { readGlobal } from '../../support/global-object.js'
import { once } from '../../support/once.js'
import { newView } from '../../support/views.js'
import { canConvertUtf8, canReplaceSurrogates, putUtf8, readUtf8 } from '../built-ins/buffer.js'
import { type EncoderClass, probeEncoder } from '../built-ins/text-encoder.js'
import { wholeUtf8End } from '../built-ins/unicode.js'
import type { FastDecode, FastEncode, FastEncodeInto } from '../contract.js'
import { utf8DecodingKernel, utf8EncodingKernel } from '../wasm/utf-8.js'
import { decodeIfAscii } from './ascii.js'
import { unitsToString } from './strings.js'
import {
  FEWEST_BYTES_FOR_DECODING_KERNEL,
  FEWEST_UNITS_FOR_ENCODER,
  FEWEST_UNITS_FOR_KERNEL_INTO,
  FEWEST_UTF8_BYTES_FOR_BUFFER,
  FEWEST_UNITS_FOR_UTF8_KERNEL,
} from './tuning.js'

const decodeByBuffer: FastDecode = (bytes, end, reading) => {
  const wholeEnd = reading.isLast ? end : wholeUtf8End(bytes, end)
  const text = readUtf8(bytes, reading.read, wholeEnd)
  // Only the plain path can tell where an error is, or that the U+FFFD was in the data.
  if (reading.fatal && text.includes('\ufffd')) return undefined
  reading.read = wholeEnd
  return text
}

const decodeByKernel = /* @__PURE__ */ utf8DecodingKernel(unitsToString)

export const fastDecodeUtf8: FastDecode = (bytes, end, reading) => {
  const length = end - reading.read
  if (length >= FEWEST_UTF8_BYTES_FOR_BUFFER && canConvertUtf8()) {
    return decodeByBuffer(bytes, end, reading)
  }
  return (
    decodeIfAscii(bytes, end, reading) ??
    (length >= FEWEST_BYTES_FOR_DECODING_KERNEL ? decodeByKernel(bytes, end, reading) : undefined)
  )
}

const SCRATCH_UNITS = 2048

const scratch = /* @__PURE__ */ once(() => new Uint8Array(3 * SCRATCH_UNITS))

/** Node's TextEncoder measures before it writes, which costs more than copying from scratch. */
const encodeByBuffer: FastEncode = (text) =>
  text.length <= SCRATCH_UNITS && canReplaceSurrogates()
    ? takeFirst(scratch(), putUtf8(text, scratch()))
    : undefined

interface Process {
  getBuiltinModule?(id: string): { TextEncoder: EncoderClass }
}

/**
 * Importing node:util would add 10 ms to start-up on Node 24, so it is loaded on first use. Before
 * Node 20.16 that is impossible, and we use the global class as it was before any polyfill.
 */
const globalEncoder = /* @__PURE__ */ readGlobal<EncoderClass>('TextEncoder')

const builtInEncoder = /* @__PURE__ */ once(() => {
  const util = attempt(() => readGlobal<Process>('process')!.getBuiltinModule!('node:util'))
  return probeEncoder(util?.TextEncoder ?? globalEncoder)
})

export const fastEncodeUtf8: FastEncode = (text) => {
  const { length } = text
  if (length < FEWEST_UNITS_FOR_ENCODER) return undefined
  return (
    (length >= FEWEST_UNITS_FOR_UTF8_KERNEL ? utf8EncodingKernel.encode(text) : undefined) ??
    encodeByBuffer(text) ??
    builtInEncoder()?.encode(text)
  )
}

// The encoders of Node, Bun and Deno read only what fits, so they need no slice of the text.
export const fastEncodeUtf8Into: FastEncodeInto = (text, count, destination) => {
  if (count < FEWEST_UNITS_FOR_ENCODER) return undefined
  const fitting = count >= FEWEST_UNITS_FOR_KERNEL_INTO ? text.slice(0, count) : ''
  return (
    (isLatin1(fitting)
      ? undefined
      : utf8EncodingKernel.encodeInto(fitting, newView(destination))) ??
    builtInEncoder()?.encodeInto(text, destination)
  )
}
