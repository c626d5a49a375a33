interface Es2024String {
  isWellFormed?(): boolean
  toWellFormed?(): string
}

// With the u flag a pair is one code point, so only lone surrogates match.
const LONE_SURROGATES = /[\ud800-\udfff]/gu

export const loneSurrogateIndex = (text: string): number => text.search(LONE_SURROGATES)

export const isWellFormed = (text: string): boolean =>
  (text as Es2024String).isWellFormed?.() ?? loneSurrogateIndex(text) < 0

export const toWellFormed = (text: string): string =>
  (text as Es2024String).toWellFormed?.() ?? text.replace(LONE_SURROGATES, '\ufffd')
