// The package's public entries. A worker cannot use an import map, so the paths are written here.
export { fromBase64Loose } from '../../../dist/esm/web/entries/base64.js'
export {
  createCharsetDecoder,
  createCharsetEncoder,
  decodeText,
  detectCharset,
  encodeText,
  findCharset,
  listCharsets,
  repairText,
} from '../../../dist/esm/web/entries/charsets.js'
export { labelToName, TextDecoder } from '../../../dist/esm/web/entries/encoding.js'
export { fromHexLoose, toHex } from '../../../dist/esm/web/entries/hex.js'
export { fromPercent } from '../../../dist/esm/web/entries/percent.js'
