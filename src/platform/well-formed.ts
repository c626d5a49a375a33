interface Es2024String {
  isWellFormed?(): boolean
  toWellFormed?(): string
}

// With the u flag a pair is one code point, so only lone surrogates match. It is not a literal,
// because Babel would rewrite that into one that also takes the character before.
const LONE_SURROGATES = /* @__PURE__ */ new RegExp('[\\ud800-\\udfff]', 'gu')

export const loneSurrogateIndex = (text: string): number => text.search(LONE_SURROGATES)

// Hermes runs an anchored loop several times faster than a search.
const NO_SURROGATES = /^[^\ud800-\udfff]*$/

export const isWellFormed = (text: string): boolean =>
  (text as Es2024String).isWellFormed?.() ??
  (NO_SURROGATES.test(text) || loneSurrogateIndex(text) < 0)

export const toWellFormed = (text: string): string =>
  (text as Es2024String).toWellFormed?.() ??
  (NO_SURROGATES.test(text) ? text : text.replace(LONE_SURROGATES, '\ufffd'))
