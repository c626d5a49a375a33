export { fromBigInt, toBigInt } from '../bytes/bigint.js'
