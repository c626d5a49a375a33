import type { FastDoubleByteDecoder } from '../contract.js'
import { decodeIfAscii } from './ascii-by-decoder.js'
import { decodeLeadingAscii } from './leading-ascii.js'

export const fastDoubleByteDecoder: FastDoubleByteDecoder = () => (bytes, end, reading) =>
  decodeIfAscii(bytes, end, reading) ?? decodeLeadingAscii(bytes, end, reading)
