// The guess by content. UTF-16, UTF-32 and EBCDIC share no words with the other encodings, so they
// are set against the best of those by what the start of the input costs in each.
import { once } from '../../support/once.js'
import { WIDE_FORMS } from '../encoding-facts.js'
import { isOddControl, isSeparator } from './ascii.js'
import type { Preferences } from './candidates.js'
import { CONFIDENT_LEAD } from './confidence.js'
import { ebcdicCost, mayStartEbcdic } from './ebcdic.js'
import { guessByModel, rankByModel } from './model-guess.js'
import {
  allows,
  guessNarrow,
  type NarrowGuess,
  RANDOM_BYTE_COST,
  rankNarrow,
} from './narrow-guess.js'
import { excerptOf, type ContentSample } from './sample.js'
import { isSignal } from './structure.js'
import { countUtf8 } from './utf-8.js'
import {
  isSoundWide,
  mayBeUtf16WithoutAscii,
  plainByteCost,
  startsAsAscii,
  wideCost,
} from './wide.js'

export interface Guess {
  encoding: string | null
  confident: boolean
}

const WIDE_HANDICAP = 12
const EBCDIC_HANDICAP = 14
const EBCDIC_SPACE = 0x40
const NUL_COST = 20
const CONTROL_COST = 15
/** A separator is a surprise only the first time. */
const REPEATED_SEPARATOR_COST = 4
/** ASCII that has another reading this close behind is still ASCII, but not surely. */
const LOOK_ALIKE_LAG = 11
const SHORTEST_LOOK_ALIKE = 6

/** A way to read the start of the input. */
interface Contender {
  /** With its handicap. */
  cost: number
  /** Otherwise it can only spoil the narrow guess's confidence. */
  mayWin: boolean
  guess(): Guess
  ranking(): string[]
}

/** The cost of the head in the narrow guess. */
function narrowCost(head: number[], guess: NarrowGuess, mayHaveFields: boolean): number {
  let cost = 0
  head.forEach((byte, at) => {
    if (isOddControl(byte)) {
      if (mayHaveFields && isSeparator(byte) && head.indexOf(byte) < at) {
        cost += REPEATED_SEPARATOR_COST
      } else cost += byte === 0 ? NUL_COST : CONTROL_COST
    } else if (guess.encoding === null) cost += RANDOM_BYTE_COST
    else if (byte < 0x80 && byte === head[at - 1]) cost += 3
    // A rule drawn with one character is no surprise in any encoding.
    else if (byte === head[at - 2] && byte === head[at - 4] && (byte | head[at - 1]) >= 0x80) {
      cost += byte < 0x80 ? 1 : 3.5
    } else cost += byte < 0x80 ? plainByteCost(byte) : (guess.highByteCost ?? 4)
  })
  return cost
}

function wideContenders(head: number[], excerpt: Uint8Array, { among }: Preferences): Contender[] {
  const isForced = among?.every(({ unitSize }) => unitSize > 1) ?? false
  if (!isForced && startsAsAscii(head)) return []
  // Where there is no NUL, controls are more often separators than halves of code units.
  const mayHaveFields = !isForced && !head.includes(0)
  const isUtf8 = once(() => countUtf8(excerpt).bad === 0)
  const contenders: Contender[] = []
  for (const { name, unitSize, isBigEndian } of WIDE_FORMS) {
    const cost = allows(among, name) ? wideCost(head, unitSize, isBigEndian, isForced) : Infinity
    if (cost === Infinity) continue
    if (mayHaveFields && !mayBeUtf16WithoutAscii(head, isBigEndian, isUtf8())) continue
    contenders.push({
      cost: cost + WIDE_HANDICAP,
      mayWin: true,
      guess: () => ({ encoding: name, confident: isSoundWide(head, unitSize, isBigEndian) }),
      ranking: () => [name],
    })
  }
  return contenders
}

function ebcdicContenders(
  head: number[],
  excerpt: Uint8Array,
  preferences: Preferences,
): Contender[] {
  const { among } = preferences
  const first = among ? among.find(({ isEbcdic }) => isEbcdic)?.name : 'ibm037'
  if (!first) return []
  const cost = ebcdicCost(head) + (among ? 0 : EBCDIC_HANDICAP)
  if ((cost === Infinity || isSignal(head)) && !among?.every(({ isEbcdic }) => isEbcdic)) return []
  const guess = (): Guess => {
    const found = guessByModel(excerpt, 'ebcdic', preferences)
    return { encoding: found?.encoding ?? first, confident: !!found?.confident && cost < Infinity }
  }
  // A stream may have passed its start on as ASCII, unless `among` gave it warning.
  const mayWin = !!among || mayStartEbcdic(head)
  return [{ cost, mayWin, guess, ranking: () => rankByModel(excerpt, 'ebcdic', preferences) }]
}

/** The cheapest first. */
function contendersFor(sample: ContentSample, preferences: Preferences): Contender[] {
  const { head } = sample
  const excerpt = excerptOf(sample)
  const guess = guessNarrow(sample, excerpt, preferences)
  const narrow: Contender = {
    cost: 0,
    mayWin: true,
    guess: () => guess,
    ranking: () =>
      (guess.encoding ? [guess.encoding] : []).concat(rankNarrow(guess, excerpt, preferences)),
  }
  const isByStructure = guess.highByteCost === undefined
  const hasNarrow = preferences.among?.some((one) => one.unitSize === 1 && !one.isEbcdic) ?? true
  const others = wideContenders(head, excerpt, preferences).concat(
    isByStructure && hasNarrow && !head.includes(EBCDIC_SPACE)
      ? []
      : ebcdicContenders(head, excerpt, preferences),
  )
  if (others.length === 0) return [narrow]
  others.sort((first, second) => first.cost - second.cost)
  if (!hasNarrow) return others
  narrow.cost = narrowCost(head, guess, !head.includes(0))
  // ASCII and valid UTF-8 are what they seem, unless they have controls.
  if (isByStructure && !head.some(isOddControl)) {
    const hasLookAlike =
      head.length >= SHORTEST_LOOK_ALIKE && others[0].cost <= narrow.cost + LOOK_ALIKE_LAG
    narrow.cost = hasLookAlike ? others[0].cost : -Infinity
  }
  const winners = others.filter(({ cost, mayWin }) => mayWin && cost < narrow.cost)
  return winners.concat(
    narrow,
    others.filter((other) => !winners.includes(other)),
  )
}

export function guessFrom(sample: ContentSample, preferences: Preferences): Guess {
  const [best, second] = contendersFor(sample, preferences)
  const { encoding, confident } = best.guess()
  return {
    encoding,
    confident: confident && (!second || second.cost - best.cost >= CONFIDENT_LEAD),
  }
}

export function rankEncodings(sample: ContentSample, preferences: Preferences): string[] {
  const contenders = contendersFor(sample, preferences)
  const rankings = contenders.map((contender) => contender.ranking())
  // A contender that is far behind comes after all the readings of the best.
  const leaders = rankings.filter(
    (_, at) => contenders[at].cost < contenders[0].cost + CONFIDENT_LEAD,
  )
  const unscored = (preferences.among ?? []).filter(({ unitSize }) => unitSize === 1)
  const names = ([] as string[]).concat(
    ...leaders.map((ranking) => ranking.slice(0, 1)),
    ...rankings,
    unscored.map(({ name }) => name),
  )
  return Array.from(new Set(names))
}
