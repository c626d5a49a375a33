import type * as web from '../web/arrays.js'

// On an interpreter, two calls into the engine beat even a short loop.
export const takeFirst: typeof web.takeFirst = (scratch, count) => {
  const bytes = scratch.slice(0, count)
  scratch.fill(0, 0, count)
  return bytes
}
