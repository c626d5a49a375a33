import type { Alphabet } from '../contract.js'
import { attempt } from '../../support/attempt.js'
import type { Bytes } from '../../support/bytes.js'

/** The neighbours of each range of symbols, and characters whose low 7 or 8 bits are a symbol. */
const DOUBTFUL = '\0 +-/:=@G_`g{\xb0\xff\u0130'

/** Two lengths, since engines read long text with other code. Each is whole groups. */
const LENGTHS = [8, 264]

/**
 * What we rely on in an engine's hex or base64: it reads and writes every symbol, and `decode`
 * gives nothing for a text with any other character, at an even or an odd position.
 */
export const isStrictRadix = (
  { symbols, values }: Alphabet,
  encode: (bytes: Uint8Array) => string | undefined,
  decode: (text: string) => Bytes | undefined,
): boolean =>
  !!attempt(() => {
    const everySymbol = decode(symbols)!
    const invalid = DOUBTFUL.split('').filter((character) => values()[character.charCodeAt(0)] < 0)
    const refuses = (start: string) =>
      LENGTHS.every((length) => !decode(start.padEnd(length, symbols[1])))
    return (
      // The last symbol is all ones, which shows that the values are not merely consistent.
      (everySymbol[everySymbol.length - 1] + 1) % symbols.length === 0 &&
      encode(everySymbol) === symbols &&
      invalid.every((character) => refuses(character) && refuses(symbols[1] + character))
    )
  })
