import type * as base from './find-global.js'

// Every engine that React Native runs on has `globalThis`.
export const findGlobalObject: typeof base.findGlobalObject = () => globalThis
