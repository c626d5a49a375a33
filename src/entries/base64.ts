export { atob, btoa } from '../api/html-base64.js'
export { fromBase64, fromBase64any, fromBase64url, toBase64, toBase64url } from '../bytes/base64.js'
export { fromBase64Loose } from '../bytes/base64-loose.js'
export type {
  DecodeOptions as FromBase64Options,
  EncodeOptions as ToBase64Options,
  PaddingMode,
} from '../bytes/shared/padded.js'
