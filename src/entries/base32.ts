export {
  fromBase32,
  fromBase32crockford,
  fromBase32hex,
  toBase32,
  toBase32crockford,
  toBase32hex,
} from '../bytes/base32.js'
export { fromBase32Loose } from '../bytes/base32-loose.js'
export type {
  DecodeOptions as FromBase32Options,
  EncodeOptions as ToBase32Options,
  PaddingMode,
} from '../bytes/shared/padded.js'
