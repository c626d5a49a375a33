// `unmappable: 'closest'`. Text that the charset has is never changed.
import { attempt } from '../support/attempt.js'
import { bareLetterOf, lookAlikesOf } from './look-alikes.js'

export type CanEncode = (text: string) => boolean

/** Some engines are built without `normalize`. */
const normalize = (text: string, form: string): string =>
  attempt(() => text.normalize(form)) ?? text

const isBetween = (unit: number, first: number, last: number): boolean =>
  unit >= first && unit <= last

/** Whether a letter is still the same letter without this mark. */
const isAccent = (unit: number): boolean =>
  // U+0338 is the stroke that turns "=" into "≠".
  (isBetween(unit, 0x300, 0x36f) && unit !== 0x338) ||
  isBetween(unit, 0x591, 0x5bd) || // Hebrew points
  isBetween(unit, 0x5c1, 0x5c2) ||
  isBetween(unit, 0x64b, 0x65f) || // Arabic vowels
  isBetween(unit, 0x1dc0, 0x1dff) ||
  isBetween(unit, 0xfe00, 0xfe0f) // variation selectors

/** Whether this code unit belongs with the character before it. */
const isMark = (unit: number): boolean =>
  unit >= 0x300 &&
  (isAccent(unit) ||
    unit === 0x338 ||
    isBetween(unit, 0x1160, 0x11ff) || // Hangul vowels and final consonants
    isBetween(unit, 0x3099, 0x309a)) // kana's voicing marks

const takesMarks = (unit: number): boolean => unit >= 0x20 && !isBetween(unit, 0xd800, 0xdfff)

/** A cluster is a character and its marks. A longer run is cut up, so that a stream holds little. */
const LONGEST_CLUSTER = 32

/** Superscripts, subscripts and fractions, which as plain digits would change a number. */
const isRaisedOrFraction = (unit: number): boolean =>
  '²³¹¼½¾'.includes(String.fromCharCode(unit)) ||
  isBetween(unit, 0x2070, 0x208e) ||
  isBetween(unit, 0x2150, 0x215f)

/** Every way to compose some of the marks with the letter, the more composed ways first. */
function spellingsOf(letter: string, marks: string): string[] {
  let spellings: string[] = []
  for (let at = 0; at < marks.length; at++) {
    // Of equal marks, only the first can be composed.
    if (marks.indexOf(marks[at]) < at) continue
    const composed = normalize(letter + marks[at], 'NFC')
    if (composed.length > 1) continue
    spellings = spellings.concat(spellingsOf(composed, marks.slice(0, at) + marks.slice(at + 1)))
  }
  return spellings.concat(letter + marks)
}

/** The same letter as a base and marks. windows-1258 writes "ế" as "ê" and an acute accent. */
const findRespelling = (decomposed: string, canEncode: CanEncode): string | undefined =>
  spellingsOf(decomposed[0], decomposed.slice(1)).find(
    // Composing a later mark first can change the letter: "ṍ" is not "ó" with a tilde.
    (spelling) => canEncode(spelling) && normalize(spelling, 'NFD') === decomposed,
  )

/** The plain form of a ligature, a full-width letter or the like. */
function findPlainForm(character: string, canEncode: CanEncode): string | undefined {
  const plain = normalize(character, 'NFKC')
  // A spacing accent, such as "¨", has a space and a mark for its plain form.
  const isSpacingAccent = plain.length > 1 && plain[0] === ' '
  if (plain === character || isSpacingAccent || isRaisedOrFraction(character.charCodeAt(0))) {
    return undefined
  }
  return Array.from(plain, (part) => closestTo(part, canEncode)).join('')
}

function findWithoutAccents(character: string, canEncode: CanEncode): string | undefined {
  const parts = Array.from(normalize(character, 'NFD'))
  const hasAccents =
    parts.length > 1 && parts.slice(1).every((part) => isAccent(part.charCodeAt(0)))
  const letter = hasAccents ? parts[0] : bareLetterOf(character)
  return letter && closestTo(letter, canEncode)
}

/** The same text in another normal form, if the charset has one. */
function findEquivalent(text: string, canEncode: CanEncode): string | undefined {
  if (canEncode(text)) return text
  const composed = normalize(text, 'NFC')
  return canEncode(composed) ? composed : findRespelling(normalize(text, 'NFD'), canEncode)
}

/** What to write for one character. */
export const closestTo = (character: string, canEncode: CanEncode): string =>
  findEquivalent(character, canEncode) ??
  lookAlikesOf(character).find(canEncode) ??
  findWithoutAccents(character, canEncode) ??
  findPlainForm(character, canEncode) ??
  (isAccent(character.charCodeAt(0)) ? '' : '?')

/** Where the cluster starts whose first mark is at `at`. It starts no earlier than `earliest`. */
const clusterStart = (text: string, at: number, earliest: number): number =>
  at > earliest && takesMarks(text.charCodeAt(at - 1)) ? at - 1 : at

/** Composes each letter with its marks, unless the charset has them as they are. */
export function composeClusters(text: string, canEncode: CanEncode): string {
  let result = ''
  let copied = 0
  for (let at = 0; at < text.length; at++) {
    if (!isMark(text.charCodeAt(at))) continue
    const start = clusterStart(text, at, copied)
    while (at + 1 < start + LONGEST_CLUSTER && isMark(text.charCodeAt(at + 1))) at++
    const cluster = text.slice(start, at + 1)
    result += text.slice(copied, start)
    result += findEquivalent(cluster, canEncode) ?? normalize(cluster, 'NFC')
    copied = at + 1
  }
  return result + text.slice(copied)
}

/** The length of a chunk without its last cluster, to which the next chunk may add marks. */
export function wholeClustersEnd(text: string): number {
  let firstMark = text.length
  while (firstMark > 0 && isMark(text.charCodeAt(firstMark - 1))) firstMark--
  const start = clusterStart(text, firstMark, 0)
  return text.length - ((text.length - start) % LONGEST_CLUSTER)
}
