import { attempt } from '../../support/attempt.js'
import { lacksSurrogates } from '../../support/char-codes.js'
import { replace, search } from '../../support/matching.js'
import { once } from '../../support/once.js'
import { toWellFormedByBuiltIn } from '../built-ins/to-well-formed.js'

const testByBuiltIn = (text: string): boolean =>
  (text as unknown as { isWellFormed(): boolean }).isWellFormed()

/** We rely on it to tell a pair from a lone surrogate. */
const canTest = /* @__PURE__ */ once(() =>
  attempt(() => testByBuiltIn('\ud83d\ude00') && !testByBuiltIn('\ud83d')),
)

// With the u flag a pair is one code point, so only lone surrogates match. It is not a literal,
// because Babel would rewrite that into one that also takes the character before.
const LONE_SURROGATES = /* @__PURE__ */ new RegExp('[\\ud800-\\udfff]', 'gu')

export const loneSurrogateIndex = (text: string): number => search(text, LONE_SURROGATES)

export const isWellFormed = (text: string): boolean =>
  canTest() ? testByBuiltIn(text) : lacksSurrogates(text) || loneSurrogateIndex(text) < 0

export const toWellFormed = (text: string): string =>
  toWellFormedByBuiltIn(text) ??
  (lacksSurrogates(text) ? text : replace(text, LONE_SURROGATES, '\ufffd'))
