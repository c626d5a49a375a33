// The multi-byte encodings that have been imported, through this copy of the package or any other.
import { globalObject, readGlobal } from '../../support/global-object.js'
import type { Codec } from './contract.js'

/**
 * Codecs by their name in lower case. This is a Map because a Map stays writable even if a sandbox
 * freezes it.
 */
type Codecs = Map<string, Codec>

/**
 * The key on the global object under which copies of this package share their codecs. Raise the
 * number whenever the contract of `Codec` changes.
 */
const SHARED_CODECS = /* @__PURE__ */ Symbol.for('web-encoding-polyfill/codecs@1')

const ownCodecs: Codecs = /* @__PURE__ */ new Map()

const sharedCodecs = (): Codecs | undefined => readGlobal(SHARED_CODECS)

export function register(codecs: Iterable<Codec>): void {
  // A frozen global object refuses this. Each copy then has only its own codecs.
  if (!sharedCodecs()) {
    Reflect.defineProperty(globalObject, SHARED_CODECS, { value: new Map(), configurable: true })
  }
  for (const codec of codecs) {
    ownCodecs.set(codec.id, codec)
    sharedCodecs()?.set(codec.id, codec)
  }
}

/** A copy prefers its own codec, since another's may be of an older version. */
export const findRegistered = (id: string): Codec | undefined =>
  ownCodecs.get(id) ?? sharedCodecs()?.get(id)

export const listOwnCodecs = (): Iterable<Codec> => ownCodecs.values()
