// The multi-byte encodings that have been imported, through this copy of the package or any other.
import { attempt } from '../../support/attempt.js'
import { globalObject, readGlobal } from '../../support/global-object.js'
import type { Codec } from './contract.js'

/** By each encoding's name in lower case. A Map stays writable even once it has been frozen. */
type Codecs = Map<string, Codec>

/** Where copies meet on the global object. The number changes whenever `Codec`'s contract does. */
const SHARED_CODECS = /* @__PURE__ */ Symbol.for('web-encoding-polyfill/codecs@1')

const ownCodecs: Codecs = /* @__PURE__ */ new Map()

const sharedCodecs = (): Codecs | undefined => readGlobal(SHARED_CODECS)

function share(codec: Codec): void {
  if (!sharedCodecs()) {
    Object.defineProperty(globalObject, SHARED_CODECS, { value: new Map(), configurable: true })
  }
  sharedCodecs()!.set(codec.id, codec)
}

export function register(...codecs: Codec[]): void {
  for (const codec of codecs) {
    ownCodecs.set(codec.id, codec)
    // A frozen global object refuses this, and then each copy works alone.
    attempt(() => share(codec))
  }
}

/** A copy prefers its own codec, since another's may be of an older version. */
export const findRegistered = (id: string): Codec | undefined =>
  ownCodecs.get(id) ?? sharedCodecs()?.get(id)

export const listOwnCodecs = (): Codec[] => Array.from(ownCodecs.values())
