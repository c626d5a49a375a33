// Which readings compete, and how far behind each starts.
import { once } from '../../support/once.js'
import type { EncodingFacts } from '../encoding-facts.js'
import { multiByteReadings } from './multi-byte.js'
import type { Reading } from './reading.js'
import { candidatePages, readingOfTable, rivalPages } from './single-byte.js'

/** What the caller said of the encodings. */
export interface Preferences {
  readonly among: readonly EncodingFacts[] | undefined
  readonly favoured: readonly string[] | undefined
}

export interface Candidate {
  readonly reading: Reading
  readonly encoding: string
  readonly handicap: number
  /** Whether it is one of the rare pages that compete to spoil a guess's confidence. */
  readonly isRival: boolean
  /** A rival may be an alternative, but is the guess only if the locale favours it. */
  readonly mayWin: boolean
}

/** With `among`, the caller's order takes the place of our handicaps. */
const LATER_CHOICE_HANDICAP = 2
/** A locale moves its own encodings to the front, in their usual order, and the others back. */
const FAVOURED_RIVAL_HANDICAP = 2
const UNFAVOURED_HANDICAP = 6

/** Names that give the same text as an encoding that has a reading. */
const SAME_AS = new Map([
  ['gb18030', 'gbk'],
  ['iso-8859-8-i', 'iso-8859-8'],
])

const unaided = /* @__PURE__ */ once(() => {
  const candidateOf = (reading: Reading, isRival: boolean): Candidate => {
    return {
      reading,
      encoding: reading.encoding,
      handicap: reading.handicap,
      isRival,
      mayWin: !isRival,
    }
  }
  // A likely reading that is scored early lets the others be given up sooner.
  return candidatePages()
    .concat(multiByteReadings())
    .map((reading) => candidateOf(reading, false))
    .sort(
      (first, second) =>
        first.handicap - second.handicap || (first.encoding < second.encoding ? -1 : 1),
    )
    .concat(rivalPages().map((reading) => candidateOf(reading, true)))
})

function namedCandidates(among: readonly EncodingFacts[]): Candidate[] {
  const candidates: Candidate[] = []
  among.forEach(({ name, table, isEbcdic = false }, place) => {
    const known = unaided().find(({ encoding }) => encoding === (SAME_AS.get(name) ?? name))
    const reading = known?.reading ?? (table && readingOfTable(name, table, isEbcdic))
    const handicap = place > 0 ? LATER_CHOICE_HANDICAP + place / 64 : 0
    if (reading) {
      candidates.push({ reading, encoding: name, handicap, isRival: false, mayWin: true })
    }
  })
  return candidates
}

export function candidatesFor({ among, favoured }: Preferences): Candidate[] {
  const candidates = among ? namedCandidates(among) : unaided()
  if (!favoured?.length) return candidates
  const isFavoured = ({ reading, encoding }: Candidate): boolean =>
    favoured.includes(reading.encoding) || favoured.includes(encoding)
  const gain = Math.min(...candidates.filter(isFavoured).map(({ handicap }) => handicap))
  return candidates.map((candidate) => {
    const { reading, handicap, isRival } = candidate
    // Every region has these.
    if (reading.encoding === 'utf-8' || reading.isEbcdic) return candidate
    if (!isFavoured(candidate)) return { ...candidate, handicap: handicap + UNFAVOURED_HANDICAP }
    const own = handicap - gain + (isRival ? FAVOURED_RIVAL_HANDICAP : 0)
    return { ...candidate, handicap: own, mayWin: true }
  })
}
