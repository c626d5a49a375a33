import { attempt } from '../../support/attempt.js'
import { matches, replace, search } from '../../support/matching.js'
import { once } from '../../support/once.js'

interface Es2024String {
  isWellFormed(): boolean
  toWellFormed(): string
}

const es2024 = (text: string) => text as unknown as Es2024String

/** We rely on these two to tell a pair from each kind of lone surrogate. */
const hasBuiltIns = /* @__PURE__ */ once(() =>
  attempt(
    () =>
      es2024('\udc00\ud83d\ude00\ud83d').toWellFormed() === '\ufffd\ud83d\ude00\ufffd' &&
      es2024('\ud83d\ude00').isWellFormed() &&
      !es2024('\ud83d').isWellFormed(),
  ),
)

// With the u flag a pair is one code point, so only lone surrogates match. It is not a literal,
// because Babel would rewrite that into one that also takes the character before.
const LONE_SURROGATES = /* @__PURE__ */ new RegExp('[\\ud800-\\udfff]', 'gu')

export const loneSurrogateIndex = (text: string): number => search(text, LONE_SURROGATES)

// Hermes runs an anchored loop several times faster than a search.
const NO_SURROGATES = /^[^\ud800-\udfff]*$/

export const isWellFormed = (text: string): boolean =>
  hasBuiltIns()
    ? es2024(text).isWellFormed()
    : matches(text, NO_SURROGATES) || loneSurrogateIndex(text) < 0

export function toWellFormed(text: string): string {
  if (hasBuiltIns()) return es2024(text).toWellFormed()
  return matches(text, NO_SURROGATES) ? text : replace(text, LONE_SURROGATES, '\ufffd')
}
