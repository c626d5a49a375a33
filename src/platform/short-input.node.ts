export { FEW_CODES, LONGEST_TO_LOOP, SHORTEST_TO_DECODE, SKIPS_TO_ENGINE } from './short-input.js'

/** A call into Node costs half of what one into a browser does. */
export const FEW_BYTES: number = 16
