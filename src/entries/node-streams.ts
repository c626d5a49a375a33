import { loadEveryCharset } from '../charsets/families/all.js'

export { createDecodeStream, createEncodeStream } from '../charsets/adapters/node-streams.js'
export type { DecodeTextOptions, EncodeTextOptions } from '../charsets/options.js'

loadEveryCharset()
