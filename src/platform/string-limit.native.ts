import type * as base from './string-limit.js'

// Hermes keeps long strings off its heap, and refuses one with a RangeError of its own.
export const isRiskyLength: typeof base.isRiskyLength = () => false
