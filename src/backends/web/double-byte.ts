import type { FastDoubleByteDecoder } from '../contract.js'
import { decodeAsciiRun } from './ascii-run.js'

/** Without Buffer, making the string takes most of the time, so a kernel gains only a tenth. */
export const fastDoubleByteDecoder: FastDoubleByteDecoder = () => decodeAsciiRun
