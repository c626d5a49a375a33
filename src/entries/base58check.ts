export {
  fromBase58check,
  fromBase58checkSync,
  makeBase58check,
  toBase58check,
  toBase58checkSync,
} from '../bytes/base58check.js'
export type {
  Base58check as Base58CheckAsync,
  Base58checkSync as Base58CheckSync,
  HashFunction,
  HashFunctionSync,
} from '../bytes/base58check.js'
