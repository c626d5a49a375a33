import type * as base from './code-units.js'

/** Below this many reads, binding costs more than it saves. */
const FEWEST_TO_BIND = 96

// Hermes caches the lookup of an object's method, but repeats a string's at every call.
export const codeUnitsOf: typeof base.codeUnitsOf = (text, count) =>
  count < FEWEST_TO_BIND ? text : { charCodeAt: text.charCodeAt.bind(text) }
