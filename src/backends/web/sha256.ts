// An optional peer. The CommonJS build gives an empty module where it is not installed.
import * as noble from '@noble/hashes/sha2.js'

export function sha256(bytes: Uint8Array): Uint8Array {
  if (noble.sha256) return noble.sha256(bytes)
  throw new Error('SHA-256 is missing: outside Node, install @noble/hashes')
}
