export { fromHex, toHex } from '../bytes/hex.js'
