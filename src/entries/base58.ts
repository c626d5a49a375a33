export { fromBase58, fromBase58xrp, toBase58, toBase58xrp } from '../bytes/base58.js'
