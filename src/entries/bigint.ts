export { fromBigInt, toBigInt } from '../bytes/bigint.js'
export type { BigIntOptions as FromBigIntOptions } from '../bytes/bigint.js'
