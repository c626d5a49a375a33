import type { Codec } from './contract.js'

/** The multi-byte encodings that have been imported, by their names in lower case. */
export const registry: Record<string, Codec | undefined> = {}

export function register(...codecs: Codec[]): void {
  for (const codec of codecs) registry[codec.id] = codec
}
