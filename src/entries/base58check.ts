export {
  fromBase58check,
  fromBase58checkSync,
  makeBase58check,
  toBase58check,
  toBase58checkSync,
} from '../bytes/base58check.js'
