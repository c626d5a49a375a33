// `unmappable: 'closest'`. Text that the charset has is never changed.
import { attempt } from '../../support/attempt.js'
import { bareLetterOf, lookAlikesOf, spellingOf } from './look-alikes.js'
import { isAccent, isBetween } from './marks.js'

export type CanEncode = (text: string) => boolean

/** Some engines are built without `normalize`. */
export const normalize = (text: string, form: string): string =>
  attempt(() => text.normalize(form)) ?? text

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
export function findEquivalent(text: string, canEncode: CanEncode): string | undefined {
  if (canEncode(text)) return text
  const composed = normalize(text, 'NFC')
  return canEncode(composed) ? composed : findRespelling(normalize(text, 'NFD'), canEncode)
}

const findNearest = (character: string, canEncode: CanEncode): string =>
  findEquivalent(character, canEncode) ??
  lookAlikesOf(character).find(canEncode) ??
  findWithoutAccents(character, canEncode) ??
  findPlainForm(character, canEncode) ??
  (isAccent(character.charCodeAt(0)) ? '' : '?')

/** What to write for one character. */
export function closestTo(character: string, canEncode: CanEncode): string {
  const nearest = findNearest(character, canEncode)
  const spelling = nearest === '?' ? spellingOf(character) : undefined
  return spelling && canEncode(spelling) ? spelling : nearest
}
