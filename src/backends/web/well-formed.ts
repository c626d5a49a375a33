import { matches, replace, search } from '../../support/matching.js'
import { isWellFormedByBuiltIn, toWellFormedByBuiltIn } from '../built-ins/well-formed.js'

// With the u flag a pair is one code point, so only lone surrogates match. It is not a literal,
// because Babel would rewrite that into one that also takes the character before.
const LONE_SURROGATES = /* @__PURE__ */ new RegExp('[\\ud800-\\udfff]', 'gu')

export const loneSurrogateIndex = (text: string): number => search(text, LONE_SURROGATES)

// Hermes runs an anchored loop several times faster than a search.
const NO_SURROGATES = /^[^\ud800-\udfff]*$/

export const lacksSurrogates = (text: string): boolean => matches(text, NO_SURROGATES)

export const isWellFormed = (text: string): boolean =>
  isWellFormedByBuiltIn(text) ?? (lacksSurrogates(text) || loneSurrogateIndex(text) < 0)

export const toWellFormed = (text: string): string =>
  toWellFormedByBuiltIn(text) ??
  (lacksSurrogates(text) ? text : replace(text, LONE_SURROGATES, '\ufffd'))
