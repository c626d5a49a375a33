import { createHash } from 'node:crypto'
import type * as web from '../web/sha256.js'

export const sha256: typeof web.sha256 = (bytes) => createHash('sha256').update(bytes).digest()
