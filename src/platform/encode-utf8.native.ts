import { Encoder } from './encode-utf8.js'

export { fastEncodeUtf8, fastEncodeUtf8Into } from './encode-utf8.js'

/** On an interpreter, a native wins almost at once. */
export const SHORTEST_FAST_TEXT: number = Encoder ? 8 : Infinity
