// The arguments of encoding, once checked.
import { toReplace } from '../../api/legacy-encode.js'
import { toDictionary } from '../../api/web-idl/conversions.js'
import type { Encoder } from '../../encodings/driver/contract.js'
import { toQuestionMark, wholeTextCall } from '../../encodings/driver/encode.js'
import { globalObject } from '../../support/global-object.js'
import { isLeadSurrogate, isTrailSurrogate, wholeCharactersEnd } from '../../support/surrogates.js'
import { isBOMMode } from '../decode/settings.js'
import type { Charset } from '../definition.js'
import { requireCharset } from '../names.js'
import { remembering } from '../remembering.js'
import { type CanEncode, closestTo } from './closest.js'
import { composeClusters, isInsideCluster, wholeClustersEnd } from './clusters.js'

/** Where a text may be cut without changing how it is encoded. */
export interface Boundaries {
  /** How much of a chunk can be encoded before the next one is known. */
  readyLength(text: string): number
  /** Whether the code unit at `index` must stay with the one before it. */
  isInsideCharacter(text: string, index: number): boolean
}

export interface EncodeSettings {
  readonly name: string
  readonly encoder: Encoder
  /** The text to write for an unmappable character. Without it, that is an error. */
  readonly replace: ((codePoint: number) => string) | undefined
  readonly boundaries: Boundaries
  readonly writesBOM: boolean
}

const BETWEEN_CODE_POINTS: Boundaries = {
  readyLength: wholeCharactersEnd,
  isInsideCharacter: (text, index) =>
    isTrailSurrogate(text.charCodeAt(index)) && isLeadSurrogate(text.charCodeAt(index - 1)),
}

const BETWEEN_CLUSTERS: Boundaries = {
  readyLength: (text) => Math.min(wholeCharactersEnd(text), wholeClustersEnd(text)),
  isInsideCharacter: (text, index) =>
    BETWEEN_CODE_POINTS.isInsideCharacter(text, index) || isInsideCluster(text, index),
}

const aroundPairs = (pairs: readonly string[]): Boundaries => ({
  readyLength: (text) =>
    pairs.some((pair) => text.endsWith(pair[0])) ? text.length - 1 : wholeCharactersEnd(text),
  isInsideCharacter: (text, index) =>
    BETWEEN_CODE_POINTS.isInsideCharacter(text, index) ||
    pairs.includes(text.slice(index - 1, index + 1)),
})

type UnmappablePolicy = Pick<EncodeSettings, 'encoder' | 'replace' | 'boundaries'>

const closestPolicy = /* @__PURE__ */ remembering((charset: Charset): UnmappablePolicy => {
  const encoder = charset.encoder()
  const canEncode: CanEncode = remembering((text) => {
    let isMappable = true
    const noteUnmappable = () => {
      isMappable = false
      return ''
    }
    encoder(text, wholeTextCall(charset.name, noteUnmappable))
    return isMappable
  })
  return {
    encoder: (text, call) => encoder(composeClusters(text, canEncode), call),
    replace: remembering((codePoint) => closestTo(String.fromCodePoint(codePoint), canEncode)),
    boundaries: BETWEEN_CLUSTERS,
  }
})

function toPolicy(unmappable: unknown, charset: Charset): UnmappablePolicy {
  if (unmappable === 'closest' && !charset.coversUnicode) return closestPolicy(charset)
  const replace =
    unmappable === 'replace' || unmappable === 'closest'
      ? toQuestionMark
      : toReplace(unmappable, '"throw", "replace", "html", "closest"')
  const boundaries = charset.joinedPairs ? aroundPairs(charset.joinedPairs) : BETWEEN_CODE_POINTS
  return { encoder: charset.encoder(), replace, boundaries }
}

export function toEncodeSettings(name: unknown, options: unknown): EncodeSettings {
  const charset = requireCharset(name)
  const given = toDictionary(globalObject, options)
  const { encoder, replace, boundaries } = toPolicy(given?.unmappable, charset)
  // A program may give one object of options to both a decoder and an encoder.
  const wantsBOM = isBOMMode(given?.bom) ? undefined : given?.bom
  const writesBOM = charset.bom !== 'none' && !!(wantsBOM ?? charset.bom === 'written')
  return { name: charset.name, encoder, replace, boundaries, writesBOM }
}
