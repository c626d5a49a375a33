export { createMultibyteDecoder, createMultibyteEncoder } from '../api/strict-multi-byte.js'
