// The guess among the encodings that spell ASCII as ASCII, by the rules of docs/detection.md.
import type { EncodingFacts } from '../encoding-facts.js'
import { isOddControl, isSeparator } from './ascii.js'
import type { Preferences } from './candidates.js'
import { withoutUtf8 } from './mixed.js'
import { guessByModel, guessLegacyPart, hasLegacyLookAlike, rankByModel } from './model-guess.js'
import { STRAY_COST } from './reading.js'
import type { ContentSample } from './sample.js'
import { hasForeignBytes, hasSevenBitShifts, isBinary, isIso2022Jp, isSignal } from './structure.js'
import { countUtf8 } from './utf-8.js'

type Among = Preferences['among']

/** Legacy text has fewer than this many characters that are valid UTF-8 for each byte that is not. */
const WHOLE_PER_STRAY = 8
/** A stray inside a character spoils that too, so bad bytes may outnumber whole characters a little. */
const STRAY_ALLOWANCE = 3
const SHORTEST_SURE_SIGNAL = 128
/** What a byte costs when nothing is known of it. */
export const RANDOM_BYTE_COST = 8

export interface NarrowGuess {
  encoding: string | null
  confident: boolean
  /** What a high byte costs. Undefined where structure decided, and not the model. */
  highByteCost?: number
  /** Whether the input has both UTF-8 and legacy text. */
  isMixed?: boolean
}

export const allows = (among: Among, name: string): boolean =>
  !among || among.some((allowed) => allowed.name === name)

const isStrayControl = (byte: number): boolean =>
  byte === 0x7f || (byte > 0 && isOddControl(byte) && !isSeparator(byte))

const NOT_TEXT = { encoding: null, confident: true, highByteCost: RANDOM_BYTE_COST }

/** ISO 646, VISCII and a few others give some of ASCII's bytes to other characters. */
function changesAscii({ keepsAscii, table }: EncodingFacts, head: number[]): boolean {
  const units = keepsAscii ? undefined : table?.()
  return !!units && head.some((byte) => units[byte] !== byte)
}

function guessAscii({ head, hasEscapes }: ContentSample, among: Among): NarrowGuess {
  // An escape that is not Japanese may be of a kind that the web has dropped, such as ISO-2022-KR.
  if (!among) return { encoding: 'utf-8', confident: !hasEscapes && !hasSevenBitShifts(head) }
  const narrow = among.filter(({ unitSize, isEbcdic }) => unitSize === 1 && !isEbcdic)
  const isDisputed = narrow.length > 1 && narrow.some((one) => changesAscii(one, head))
  const confident = narrow.length > 0 && !hasEscapes && !isDisputed
  return { encoding: (narrow[0] ?? among[0]).name, confident }
}

/** The bytes, with a letter for each control that is one in a Vietnamese page of `among`. */
function withoutLettersAmongControls(bytes: Uint8Array, among: Among): Uint8Array {
  let result = bytes
  for (const { keepsAscii, isEbcdic, table } of among ?? []) {
    const units = keepsAscii || isEbcdic ? undefined : table?.()
    if (units) {
      result = result.map((byte) => (isOddControl(byte) && units[byte] > 0x80 ? 0x41 : byte))
    }
  }
  return result
}

export function guessNarrow(
  sample: ContentSample,
  excerpt: Uint8Array,
  preferences: Preferences,
): NarrowGuess {
  const { among } = preferences
  const { whole, bad, odd } = countUtf8(excerpt)
  const start = excerpt.length > 0 ? withoutLettersAmongControls(excerpt, among) : sample.head
  if (isBinary(start, bad === 0)) return NOT_TEXT
  if (sample.hasEscapes && allows(among, 'iso-2022-jp') && isIso2022Jp(excerpt)) {
    return { encoding: 'iso-2022-jp', confident: !hasForeignBytes(excerpt) }
  }
  if (whole + bad === 0) return guessAscii(sample, among)
  if (whole >= WHOLE_PER_STRAY * bad && allows(among, 'utf-8')) {
    const confident = bad + odd === 0 && !hasLegacyLookAlike(excerpt, preferences)
    return { encoding: 'utf-8', confident, isMixed: bad > 0 }
  }
  if (isSignal(sample.head)) return { ...NOT_TEXT, confident: sample.length > SHORTEST_SURE_SIGNAL }
  const mayBeUtf8 = whole > 0 && bad <= whole + STRAY_ALLOWANCE
  const guess = guessByModel(excerpt, mayBeUtf8 ? 'legacy or utf-8' : 'legacy', preferences)
  const isNoise = !guess || (!guess.looksLikeText && guess.highByteCost > RANDOM_BYTE_COST)
  if (isNoise && sample.head.filter(isStrayControl).length > 1) {
    return { ...NOT_TEXT, confident: false }
  }
  if (!guess) {
    const legacy = among?.find(({ keepsAscii, coversUnicode }) => keepsAscii && !coversUnicode)
    const encoding = (legacy ?? among?.[0])?.name ?? 'windows-1252'
    return { encoding, confident: false, highByteCost: STRAY_COST }
  }
  if (guess.encoding === 'utf-8') return { ...guess, isMixed: true }
  // The UTF-8 words would pull the guess towards whichever page makes the most of them.
  const ofLegacyPart = guess.isMixed && bad > 0 ? guessLegacyPart(excerpt, preferences) : undefined
  return { ...guess, encoding: (ofLegacyPart ?? guess).encoding }
}

/** The narrow encodings that could read the excerpt, the likeliest first, after `guess`. */
export function rankNarrow(
  guess: NarrowGuess,
  excerpt: Uint8Array,
  preferences: Preferences,
): string[] {
  if (!guess.isMixed) {
    const field = countUtf8(excerpt).whole > 0 ? 'legacy or utf-8' : 'legacy'
    return rankByModel(excerpt, field, preferences)
  }
  const ofLegacyPart = rankByModel(withoutUtf8(excerpt), 'legacy', preferences)
  return allows(preferences.among, 'utf-8') ? ['utf-8'].concat(ofLegacyPart) : ofLegacyPart
}
