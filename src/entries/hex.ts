export { fromHex, toHex } from '../bytes/hex.js'
export { fromHexLoose } from '../bytes/hex-loose.js'
