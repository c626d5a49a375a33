// A quick look at whether text reads like a language. Unpacking the detector's model doubles the
// time that a short file takes, so it is asked only about other text. A false alarm costs only that.
import { canEncode } from './traits.js'

const CHINESE = /[的是不了，。]/g

/**
 * What ordinary text in each script hardly goes without, and its misreadings lack. A charset is for
 * the first script whose letter it has: Chinese charsets have kana, and Japanese ones Cyrillic.
 */
const SCRIPTS: [letter: string, commonest: RegExp][] = [
  ['这', CHINESE],
  ['이', /[이의는을를에다하] /g],
  ['ｱ', /[のにはをがでとす]/g],
  ['這', CHINESE],
  ['я', /[аеиоуыяі][ ,.]|ст|пр/g],
  ['ς', /ς[ ,.]|αι |ου /g],
  ['ם', /[םןתה][ ,.]/g],
  ['ل', / ال/g],
  ['ก', /[่้]า|าร|ที่/g],
]

/** Ordinary text has one of those at least once in so many characters beyond ASCII. */
const LONGEST_GAP = 30

/**
 * Three characters beyond ASCII in a row, a sign inside a word, or a letter that is rare itself and
 * is how one Latin charset reads another's common letter.
 */
const UNLIKE_LATIN = /[^\0-\x7f]{3}|[a-z][¡-¿×÷ˇ˘˛˝‚ƒ„…†‡ˆ‰‹“”•˜™›][a-z]|[ðþýøìæĺŕď]|õ[^e]/i

/** How windows-1252 reads the small letters of DOS and the Mac. */
const CAPITAL_IN_WORD = /[a-z][ŠŒŽŸ]/

/** An ASCII letter that touches a Greek, Cyrillic, Hebrew or Arabic one. */
const MIXED_SCRIPTS = /[a-z][\u0370-\u06ff]|[\u0370-\u06ff][a-z]/i

export function looksOrdinary(text: string, charset: string): boolean {
  const commonest = SCRIPTS.find(([letter]) => canEncode(letter, charset))?.[1]
  if (!commonest) return !UNLIKE_LATIN.test(text) && !CAPITAL_IN_WORD.test(text)
  if (MIXED_SCRIPTS.test(text)) return false
  const beyondAscii = text.replace(/[\0-\x7f]+/g, '').length
  return (text.match(commonest)?.length ?? 0) * LONGEST_GAP >= beyondAscii
}
