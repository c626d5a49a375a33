import type { FastDoubleByteDecoder } from '../contract.js'
import { decodeLeadingAscii } from './leading-ascii.js'

export const fastDoubleByteDecoder: FastDoubleByteDecoder = () => decodeLeadingAscii
