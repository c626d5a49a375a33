import type { ForwardEncodeInto } from '../contract.js'

/** With a JIT, checking the destination costs next to nothing. */
export const forwardEncodeInto: ForwardEncodeInto = () => undefined
