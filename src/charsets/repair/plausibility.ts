// How unlike real writing a few characters are. Costs are in points: 4 is one clear oddity.
/* oxlint-disable no-misleading-character-class -- The patterns test one code unit at a time. */
import { once } from '../../support/once.js'

// The kinds of character. Those from LOWER on are letters.
const GAP = 1
const CONTROL = 2
/** It may stand inside a word. */
const JOINER = 3
/** It may stand at either end of a word. */
const QUOTE = 4
const OPENER = 5
const CLOSER = 6
const MATHS = 7
const BOX = 8
const SYMBOL = 9
const MARK = 10
const LOWER = 11
const UPPER = 12
const CASELESS = 13

/** The first that matches counts. Any other character is a letter. */
const KINDS: [number, RegExp][] = [
  [CONTROL, /[\x80-\x9f]/],
  [GAP, /[\0-@[-`{-\xa0\u2000-\u200f\u202f\u3000-\u3004\u3008-\u301f\ud800-\udfff\ufe00-\uff20]/],
  [JOINER, /[’‘´–—‐‑·\xad\u02b9-\u02bf]/],
  [QUOTE, /[«»“”‹›…]/],
  [OPENER, /[¿¡„‚]/],
  [CLOSER, /[®™°¹²³ºª]/],
  [MATHS, /[±×÷¼½¾µ\u03bcπ\u2200-\u22ff]/],
  [BOX, /[\u2500-\u25a0]/],
  [SYMBOL, /[\xa1-\xbfƒ\u02c0-\u02ff\u2000-\u2bff\ue000-\uf8ff]/],
  [MARK, /[\u0300-\u036f]/],
]

const knownKinds = /* @__PURE__ */ once(() => new Uint8Array(0x10000))

function classify(unit: number): number {
  const character = String.fromCharCode(unit)
  const found = KINDS.find(([, pattern]) => pattern.test(character))
  if (found) return found[0]
  if (character !== character.toLowerCase()) return UPPER
  return character === character.toUpperCase() ? CASELESS : LOWER
}

const kindOf = (unit: number): number => knownKinds()[unit] || (knownKinds()[unit] = classify(unit))

export const isLetter = (unit: number): boolean => kindOf(unit) >= LOWER
export const isCapital = (unit: number): boolean => kindOf(unit) === UPPER
export const isBoxDrawing = (unit: number): boolean => kindOf(unit) === BOX

/** Lines that join, or blocks with their shades. Drawings are full of chance sequences. */
export const DRAWING = /[┬├─┼╟╨╥╙╓╫┌][┤╢╖╜┐]|[╞╚╔╩╦╠═╬╧╤╘╒╪][╡╕╣╗╝╛]|[┘█▄▌▐▀][│-▓]/

const LATIN = 1
const EAST_ASIAN = 2

/** A number that the letters of one script share. Most scripts keep to a block of 128 or 256. */
export function scriptOf(unit: number): number {
  if (unit < 0x370 || unit >> 8 === 0x1e || unit >> 8 === 0xa7) return LATIN
  if (unit < 0x400 || unit >> 8 === 0x1f) return 0x370
  if (unit >= 0x530 && unit < 0x600) return unit < 0x590 ? 0x530 : 0x590
  return unit < 0x3000 ? unit & 0xff00 : EAST_ASIAN
}

/** For neighbours of which one at least is not ASCII. */
function pairCost(first: number, second: number): number {
  const before = kindOf(first)
  const after = kindOf(second)
  if (before >= LOWER && after >= LOWER) {
    const script = scriptOf(first)
    const nextScript = scriptOf(second)
    // East Asian writing puts no spaces round a Latin word.
    if (script !== nextScript) return script === EAST_ASIAN || nextScript === EAST_ASIAN ? 4 : 6
    if (before === LOWER && after === UPPER) return 4
    return script === LATIN && first > 0x7f && second > 0x7f ? 1 : 0
  }
  if (after === MARK) return before < MARK ? 4 : 0
  if (Math.min(before, after) === BOX && Math.max(before, after) >= LOWER) return 5
  if (before === UPPER && after === CLOSER) return first > 0x7f && first < 0x180 ? 1 : 0
  if (before >= LOWER) return after === OPENER || (after >= MATHS && after <= SYMBOL) ? 4 : 0
  if (after >= LOWER) return before >= CLOSER && before <= SYMBOL ? 4 : 0
  if (before === GAP || after === GAP || before === MARK) return 0
  if (before >= MATHS && before !== after) return 3
  return after === SYMBOL || after === OPENER || (after >= MATHS && before !== after) ? 2 : 0
}

/** For a letter, by the two characters before it. */
function tripleCost(first: number, second: number, letter: number): number {
  if (!isLetter(first)) return 0
  const middle = kindOf(second)
  if (middle === QUOTE) return 3
  if (middle === UPPER) return kindOf(first) === UPPER && kindOf(letter) === LOWER ? 3 : 0
  if (middle === JOINER && kindOf(first) === UPPER && first > 0x7f) return 2
  return middle < LOWER && scriptOf(first) !== scriptOf(letter) ? 1 : 0
}

/** The cost of the order of the characters, as in "fÃ©": a capital in a word, and then a sign. */
export function oddness(text: string): number {
  let cost = 0
  let first = 0
  let second = 0
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at)
    if (kindOf(unit) === CONTROL) cost += 4
    if ((second | unit) > 0x7f) cost += pairCost(second, unit)
    if ((first | second | unit) > 0x7f && isLetter(unit)) cost += tripleCost(first, second, unit)
    first = second
    second = unit
  }
  return cost
}

/** The letters among the next that few languages have. */
const UNCOMMON = /[Ĉ-ċĔĕĜĝĠġĤĥĬĭĲ-ĵĸĿŀŉŎŏŜŝŦŧŬŭſ]/
/** Western and Central European letters, Vietnamese, some West African letters, and everyday signs. */
const COMMON = /[\x80-\u017fƠơƯưȘ-țƏəɓɔɛɨɩɣɲʻʼ\u1ea0-\u1ef9\u2010-\u2027€™\ufe0f\ufeff\ufffd]/
/** Accents, the usual letters of Greek, Cyrillic, Hebrew and Arabic, and other signs. */
const USUAL =
  /[\u0300-\u030c\u0323\u0331\u0386-\u03ce\u0400-\u045fҐґא-ת\u0621-\u063a\u0640-\u064a\u2000-\u27bf]/
/** The scripts of Asia and Ethiopia, and the letters that African and Turkic languages add. */
const LESS_USUAL =
  /[ƆƉƐƒƙǎǐǒǔƊƴꞌɖɗʊʔʉʋ\u02c6-\u02dd\u0490-\u04e9\u0531-\u0587\u0660-\u06f9\u0900-\u137f\u1780-\u17ff\u1e00-\u1fff\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff00-\uffef]/

/** The cost of a character as the result of a repair. Chance gives rare ones as often as any. */
export function rarity(character: string): number {
  // Emoji are in the first supplementary plane, and the third is nearly empty.
  if (character.length > 1) return character < '\ud840' ? 0 : character < '\ud880' ? 4 : 8
  if (COMMON.test(character)) return UNCOMMON.test(character) ? 2 : 0
  if (USUAL.test(character)) return 1
  if (LESS_USUAL.test(character)) return 3
  return character >= '\ue000' && character < '\uf900' ? 12 : 5
}
