import { encodeIfAscii } from '../built-ins/text-encoder.js'
import type { FastTableEncoder } from '../contract.js'
import { FEWEST_ASCII_FOR_ENCODER } from './tuning.js'

export const fastTableEncoder: FastTableEncoder = () => (text) =>
  text.length >= FEWEST_ASCII_FOR_ENCODER ? encodeIfAscii(text) : undefined
