import { createHash } from 'node:crypto'
import type * as base from './sha256.js'

export const sha256: typeof base.sha256 = (bytes) => createHash('sha256').update(bytes).digest()
