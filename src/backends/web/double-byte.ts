import type { FastDoubleByteDecoder } from '../contract.js'

/** Without Buffer, making the string takes most of the time, so a kernel gains only a tenth. */
export const fastDoubleByteDecoder: FastDoubleByteDecoder = () => () => undefined
