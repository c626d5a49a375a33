// Makes a family of the rows in tables/code-pages/.
import { signedStep, unpackNumbers } from '../../encodings/indexes/packed-numbers.js'
import type { Charset, CharsetFamily } from '../definition.js'
import { type CodePage, defineCodePage, latin1Table } from './code-page.js'

interface PackedCodePage extends CodePage {
  /** The position of the row that this one differs from. Without it, that is Latin-1. */
  readonly base?: number
  /** See docs/architecture.md for the format. */
  readonly differences: string
}

const UNMAPPED = 0
const AS_IN_BASE = 1
const FIRST_STEP = 2

function unpackTable(pages: readonly PackedCodePage[], position: number): Uint16Array {
  const { base, differences } = pages[position]
  const table = base === undefined ? latin1Table() : unpackTable(pages, base)
  const numbers = unpackNumbers(differences)
  for (let at = 0, byte = 0, unit = 0; at < numbers.length; at++) {
    const token = numbers[at]
    if (token === AS_IN_BASE) byte += numbers[++at]
    else table[byte++] = token === UNMAPPED ? 0xfffd : (unit += signedStep(token - FIRST_STEP))
  }
  return table
}

export const defineCodePages = (
  family: CharsetFamily,
  pages: readonly PackedCodePage[],
): Charset[] =>
  pages.map((page, position) => defineCodePage(family, page, () => unpackTable(pages, position)))
