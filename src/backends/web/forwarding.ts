import type { ForwarderFor } from '../contract.js'

/** With a JIT, our own code is faster on short input than a call into the engine. */
export const forwarderFor: ForwarderFor = () => undefined
