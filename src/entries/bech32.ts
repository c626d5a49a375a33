export { fromBech32, fromBech32m, getPrefix, toBech32, toBech32m } from '../bytes/bech32.js'
export { fromSegwitAddress, toSegwitAddress } from '../bytes/bech32-segwit.js'
export { fromBech32Words, toBech32Words } from '../bytes/bech32-words.js'
export type { Bech32 as Bech32DecodeResult } from '../bytes/bech32.js'
