import type * as base from './decode-double-byte.js'

// Hermes has no WebAssembly.
export const doubleByteFastPaths: typeof base.doubleByteFastPaths = () => ({})
