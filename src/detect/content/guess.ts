// The rules of the guess by content, in the order in which docs/detection.md gives them.
import { type EncodingFacts, WIDE_FORMS } from '../encoding-facts.js'
import { FOREIGN_LETTER_COST, isLetter, isOddControl, isSeparator } from './ascii.js'
import { findBestReading, rankReadings } from './ranking.js'
import { STRAY_COST } from './reading.js'
import { excerptOf, type ContentSample } from './sample.js'
import { isBinary, isIso2022Jp } from './structure.js'
import { countUtf8 } from './utf-8.js'
import { mayBeUtf16WithoutAscii, plainByteCost, startsAsAscii, wideCost } from './wide.js'
import { pickWords } from './words.js'

export interface Guess {
  encoding: string | null
  confident: boolean
}

type Among = readonly EncodingFacts[] | undefined

/** The lead in bits that makes a guess confident. */
const CONFIDENT_LEAD = 10
/** Text costs less than this for each byte, in the right encoding. Random bytes cost more. */
const MOST_COST_PER_BYTE = 8.5
/** Legacy text has fewer than this many characters that are valid UTF-8 for each byte that is not. */
const WHOLE_PER_STRAY = 8
/** A stray inside a character spoils that too, so bad bytes may outnumber whole characters a little. */
const STRAY_ALLOWANCE = 3

const WIDE_HANDICAP = 12
const NUL_COST = 20
const CONTROL_COST = 15
/** A separator is a surprise only the first time. */
const REPEATED_SEPARATOR_COST = 4
/** What a byte costs when nothing is known of it. */
const RANDOM_BYTE_COST = 8

const allows = (among: Among, name: string): boolean =>
  !among || among.some((allowed) => allowed.name === name)

const namesIn = (among: Among): string[] | undefined => among?.map(({ name }) => name)

/** A guess that the input is read a byte at a time, and what a high byte costs if so. */
interface NarrowGuess extends Guess {
  /** Undefined where structure decided, and not the model. */
  highByteCost?: number
}

const narrow = (
  encoding: string | null,
  confident: boolean,
  highByteCost?: number,
): NarrowGuess => ({
  encoding,
  confident,
  highByteCost,
})

function guessByModel(excerpt: Uint8Array, among: Among, mayBeUtf8: boolean): NarrowGuess {
  const words = pickWords(excerpt)
  const best = findBestReading(words, namesIn(among), mayBeUtf8)
  if (!best) {
    const legacy = among?.find(({ keepsAscii, coversUnicode }) => keepsAscii && !coversUnicode)
    return narrow((legacy ?? among?.[0])?.name ?? 'windows-1252', false, STRAY_COST)
  }
  let highBytes = 0
  let highCost = best.cost
  for (const byte of words.nonAscii) {
    if (byte >= 0x80) highBytes++
    else if (isLetter(byte)) highCost -= FOREIGN_LETTER_COST
  }
  const isText = best.cost < MOST_COST_PER_BYTE * words.nonAscii.length + STRAY_COST
  return narrow(
    best.encoding,
    isText && best.lead >= CONFIDENT_LEAD,
    Math.max(3, highCost / highBytes),
  )
}

function guessAscii(sample: ContentSample, among: Among): NarrowGuess {
  // An escape that is not Japanese may be of a kind that the web has dropped, such as ISO-2022-KR.
  if (!among) return narrow('utf-8', !sample.hasEscapes)
  const first = among.find(({ unitSize }) => unitSize === 1)
  return narrow((first ?? among[0]).name, first !== undefined && !sample.hasEscapes)
}

function guessNarrow(sample: ContentSample, excerpt: Uint8Array, among: Among): NarrowGuess {
  const { whole, bad } = countUtf8(excerpt)
  if (isBinary(excerpt.length > 0 ? excerpt : sample.head, bad === 0)) {
    return narrow(null, true, RANDOM_BYTE_COST)
  }
  if (sample.hasEscapes && allows(among, 'iso-2022-jp') && isIso2022Jp(excerpt)) {
    return narrow('iso-2022-jp', true)
  }
  if (whole + bad === 0) return guessAscii(sample, among)
  if (whole >= WHOLE_PER_STRAY * bad && allows(among, 'utf-8')) return narrow('utf-8', true)
  const guess = guessByModel(excerpt, among, whole > 0 && bad <= whole + STRAY_ALLOWANCE)
  if (guess.encoding === 'utf-8' && whole <= bad) guess.confident = false
  return guess
}

/** The cost of the head in the narrow guess, to set against its cost in UTF-16 or UTF-32. */
function narrowCost(head: number[], guess: NarrowGuess, mayHaveFields: boolean): number {
  let cost = 0
  let hasControls = false
  head.forEach((byte, at) => {
    if (isOddControl(byte)) {
      hasControls = true
      if (mayHaveFields && isSeparator(byte) && head.indexOf(byte) < at) {
        cost += REPEATED_SEPARATOR_COST
      } else cost += byte === 0 ? NUL_COST : CONTROL_COST
    } else if (guess.encoding === null) cost += RANDOM_BYTE_COST
    else if (byte < 0x80) cost += byte === head[at - 1] ? 3 : plainByteCost(byte)
    // A rule drawn with one character is no surprise in any encoding.
    else cost += byte === head[at - 2] && byte === head[at - 4] ? 3.5 : (guess.highByteCost ?? 4)
  })
  // ASCII and valid UTF-8 are what they seem, unless they have controls.
  return !hasControls && guess.highByteCost === undefined ? 0 : cost
}

export function guessFrom(sample: ContentSample, among: Among): Guess {
  const { head } = sample
  const excerpt = excerptOf(sample)
  const guess = guessNarrow(sample, excerpt, among)
  let { encoding } = guess
  const isForced = among?.every(({ unitSize }) => unitSize > 1) ?? false
  if (!isForced && startsAsAscii(head)) return { encoding, confident: guess.confident }

  // Where there is no NUL, controls are more often separators than halves of code units.
  const mayHaveFields = !isForced && !head.includes(0)
  const isUtf8 = mayHaveFields && countUtf8(excerpt).bad === 0
  const costs = WIDE_FORMS.map(({ name, unitSize, isBigEndian }) => {
    const cost = allows(among, name) ? wideCost(head, unitSize, isBigEndian, isForced) : Infinity
    if (cost === Infinity || !mayHaveFields) return cost
    return mayBeUtf16WithoutAscii(head, isBigEndian, isUtf8) ? cost : Infinity
  })
  if (costs.every((cost) => cost === Infinity)) return { encoding, confident: guess.confident }

  let least = isForced ? Infinity : narrowCost(head, guess, mayHaveFields) - WIDE_HANDICAP
  let second = Infinity
  costs.forEach((cost, at) => {
    second = Math.min(second, Math.max(cost, least))
    if (cost >= least) return
    least = cost
    encoding = WIDE_FORMS[at].name
  })
  const isSound = guess.confident || WIDE_FORMS.some(({ name }) => name === encoding)
  return { encoding, confident: isSound && second - least >= CONFIDENT_LEAD }
}

export function rankEncodings(sample: ContentSample, among: Among): string[] {
  const excerpt = excerptOf(sample)
  const wide = (startsAsAscii(sample.head) ? [] : WIDE_FORMS)
    .filter(({ name }) => allows(among, name))
    .map((form) => ({ form, cost: wideCost(sample.head, form.unitSize, form.isBigEndian, false) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((first, second) => first.cost - second.cost)
    .map(({ form }) => form.name)
  const narrow = guessNarrow(sample, excerpt, among).encoding
  const scored = rankReadings(pickWords(excerpt), namesIn(among), countUtf8(excerpt).whole > 0)
  const unscored = (among ?? []).filter(({ unitSize }) => unitSize === 1).map(({ name }) => name)
  const names = (narrow ? [narrow] : []).concat(wide, scored, unscored)
  return names.filter((name, at) => names.indexOf(name) === at)
}
