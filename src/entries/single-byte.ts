export {
  createSinglebyteDecoder,
  createSinglebyteEncoder,
  latin1fromString,
  latin1toString,
  windows1252fromString,
  windows1252toString,
} from '../api/strict-single-byte.js'
