import { builtInUtf16 } from '../built-ins/text-decoder.js'
import { wholeUtf16End } from '../built-ins/unicode.js'
import type { FastEncodeUtf16, FastUtf16Decoder } from '../contract.js'
import { FEWEST_BYTES_FOR_DECODER } from './tuning.js'

export const fastUtf16Decoder: FastUtf16Decoder = (isBigEndian) => {
  const builtIn = builtInUtf16(isBigEndian)
  return (bytes, end, reading) =>
    end - reading.read >= FEWEST_BYTES_FOR_DECODER
      ? builtIn(bytes, wholeUtf16End(bytes, reading.read, end, isBigEndian), reading)
      : undefined
}

/** Only Buffer has a built-in for this. */
export const fastEncodeUtf16: FastEncodeUtf16 = () => undefined
