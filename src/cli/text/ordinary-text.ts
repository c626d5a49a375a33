// A quick look at whether text reads like a language. Unpacking the detector's model doubles the
// time that a short file takes, so it is asked only about other text. A false alarm costs only that.

/** What ordinary text in each script hardly goes without, and its misreadings lack. */
const COMMONEST = [
  /[のにはをがでとす]/g,
  /[이의는을를에다하] /g,
  /[的是不了，。]/g,
  /[аеиоуыяі][ ,.]|ст|пр/g,
  /ς[ ,.]|αι |ου /g,
  /[םןתה][ ,.]/g,
  / ال/g,
  /[่้]า|าร|ที่/g,
]

/** Ordinary text has one of those at least once in so many characters beyond ASCII. */
const LONGEST_GAP = 30

/**
 * Three characters beyond ASCII in a row, a sign inside a word, or a letter that is rare itself and
 * is how one Latin charset reads another's common letter.
 */
const UNLIKE_LATIN = /[^\0-\x7f]{3}|[a-z][¡-¿×÷ˇ˘˛˝][a-z]|[ðþýøìæĺŕď]|õ[^e]/i

/** An ASCII letter that touches a Greek, Cyrillic, Hebrew or Arabic one. */
const MIXED_SCRIPTS = /[a-z][\u0370-\u06ff]|[\u0370-\u06ff][a-z]/i

/** Ideographs, kana and Hangul, which take two bytes and so may stand alone in misread Latin text. */
const EAST_ASIAN = /[\u2e80-\uffef]/

export function looksOrdinary(text: string): boolean {
  if (MIXED_SCRIPTS.test(text)) return false
  if (!UNLIKE_LATIN.test(text) && !EAST_ASIAN.test(text)) return true
  const beyondAscii = text.replace(/[\0-\x7f]+/g, '').length
  return COMMONEST.some((common) => (text.match(common)?.length ?? 0) * LONGEST_GAP >= beyondAscii)
}
