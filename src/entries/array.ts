export { typedCopyBytes, typedView } from '../bytes/array.js'
export type { Uint16ArrayBuffer, Uint32ArrayBuffer } from '../bytes/array.js'
export type { OutputFormat } from '../bytes/shared/format.js'
export type { Bytes as Uint8ArrayBuffer } from '../support/bytes.js'
