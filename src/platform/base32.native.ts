import { NO_FAST_RADIX } from './alphabet.js'
import type * as base from './base32.js'

export const fastBase32: typeof base.fastBase32 = () => NO_FAST_RADIX
