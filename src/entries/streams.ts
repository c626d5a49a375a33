export {
  Base64DecoderStream,
  Base64EncoderStream,
  HexDecoderStream,
  HexEncoderStream,
  LegacyEncoderStream,
} from '../api/codec-streams.js'
export { fromBase64Async, toBase64Async } from '../bytes/base64-async.js'
