export { FEW_CODES, LONGEST_TO_LOOP } from './short-input.js'

/** A call into Node costs half of what one into a browser does. */
export const FEW_BYTES: number = 16
