// A quick look for signs that text was read in the wrong encoding. Unpacking the detector's model
// would slow the start of every conversion, so it is asked only about text with such a sign. A false
// alarm costs only that time.

/** What ordinary text in each family of encodings hardly goes without, and its misreadings lack. */
const HALLMARKS: [encodings: RegExp, hallmark: RegExp][] = [
  [/^(Shift_JIS|EUC-JP)/, /[のにはをがでとす]/g],
  [/^EUC-KR/, /[이의는을를에다하] /g],
  [/^(GB|Big5)/i, /[的是不了，。]/g],
  [/1251|KOI8|866|8859-5|cyrillic/, /[аеиоуыяі][ ,.]|ст|пр/g],
  [/1253|8859-7/, /ς[ ,.]|αι |ου /g],
  [/1255|8859-8/, /[םןתה][ ,.]/g],
  [/1256|8859-6/, / ال/g],
  [/874/, /[่้]า|าร|ที่/g],
]

/** Ordinary text has a hallmark at least once in so many characters beyond ASCII. */
const CHARACTERS_PER_HALLMARK = 30

/**
 * In the Latin encodings: three characters beyond ASCII in a row, a sign inside a word, or a letter
 * that is rare itself and is how one of them reads another's common letter.
 */
const LATIN_ODDITY = /[^\0-\x7f]{3}|[a-z][¡-¿×÷ˇ˘˛˝][a-z]|[ðþýøìæĺŕď]|õ[^e]/i

/** An ASCII letter that touches a Greek, Cyrillic, Hebrew or Arabic one. */
const MIXED_SCRIPTS = /[a-z][\u0370-\u06ff]|[\u0370-\u06ff][a-z]/i

export function looksOdd(text: string, encoding: string): boolean {
  const hallmark = HALLMARKS.find(([encodings]) => encodings.test(encoding))?.[1]
  if (!hallmark) return LATIN_ODDITY.test(text)
  if (MIXED_SCRIPTS.test(text)) return true
  const beyondAscii = text.replace(/[\0-\x7f]+/g, '').length
  return (text.match(hallmark)?.length ?? 0) * CHARACTERS_PER_HALLMARK < beyondAscii
}
