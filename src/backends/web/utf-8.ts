import { builtInUtf8 } from '../built-ins/text-decoder.js'
import { builtInEncoder, encodeIntoByBuiltIn } from '../built-ins/text-encoder.js'
import { wholeUtf8End } from '../built-ins/unicode.js'
import type { FastDecode, FastEncode, FastEncodeInto } from '../contract.js'
import { FEWEST_BYTES_FOR_DECODER, FEWEST_UNITS_FOR_ENCODER } from './tuning.js'

export const fastDecodeUtf8: FastDecode = (bytes, end, reading) =>
  end - reading.read >= FEWEST_BYTES_FOR_DECODER
    ? builtInUtf8(bytes, reading.isLast ? end : wholeUtf8End(bytes, end), reading)
    : undefined

export const fastEncodeUtf8: FastEncode = (text) =>
  text.length >= FEWEST_UNITS_FOR_ENCODER ? builtInEncoder()?.encode(text) : undefined

export const fastEncodeUtf8Into: FastEncodeInto = (text, count, destination) =>
  count >= FEWEST_UNITS_FOR_ENCODER ? encodeIntoByBuiltIn(text, count, destination) : undefined
