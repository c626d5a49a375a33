// Trains the model of an alphabetic language: how common each letter is, and each pair.
import { CHARACTERS, LETTERS, lowerCase } from './characters.js'
import { THRIFT } from './languages.js'
import { withCommasBelow, withOlderForms, withSeparateTones } from './spelling.js'
import { frequencies, textsOf } from './training-text.js'

/** The bits that each level adds to a letter's cost, as in src/detect/content/languages.ts. */
const PAIR_COSTS = [0, -1.25, 1.5, -2.5, 3, -3.75, 5, -5.5, 7]

const RAREST_LETTER = 1e-4
/** The counts are trusted as if they came from this many letters, as real text differs. */
const TRUSTED_LETTERS = 20_000
const SMOOTHING = 10
/** A pair is recorded only if that saves this many bits in all those letters. A rare letter needs less. */
const LEAST_GAIN = { ascii: 160, other: 30, ofRareLetter: 1.5, perUse: 0.06 }

const SPELLINGS = {
  vietnamese: (text) => `${withSeparateTones(text)} ${withSeparateTones(text, /^$/)}`,
  // Its commas below are cedillas in all but the latest pages.
  romanian: (text) => `${withCommasBelow(text)} ${withOlderForms(text)}`,
  visualHebrew: (text) => [...text].toReversed().join(''),
  // Words in capitals lose their accents, and their final sigma looks like any other.
  greek: (text) => {
    const capitals = text
      .slice(0, text.length / 8)
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
    return `${text} ${capitals.replaceAll('ς', 'σ')}`
  },
}

const isAscii = (text) => /^[ a-z]+$/.test(text)

function pairsIn(text, isOwn) {
  const pairs = []
  let last = ' '
  for (const character of `${lowerCase(text).replace(/[\u05b0-\u05c2\u064b-\u0652]/g, '')} `) {
    const next = isOwn(character) ? character : ' '
    if (last !== ' ' || next !== ' ') pairs.push(last + next)
    last = next
  }
  return pairs
}

function levelOf(pair, pairShares, letterShares, thrift) {
  const [first, second] = [...pair].map((letter) => letterShares.get(letter) ?? RAREST_LETTER)
  const seen = (pairShares.get(pair) ?? 0) * TRUSTED_LETTERS
  const expected = first * second * TRUSTED_LETTERS
  const smoothing = SMOOTHING * second + 0.1
  const ratio = (seen + smoothing) / (expected + smoothing)
  const gain = (seen * Math.log2(ratio) + (expected - seen) * Math.LOG2E) / thrift
  const isWorthRoom = isAscii(pair)
    ? gain >= LEAST_GAIN.ascii
    : gain >=
      Math.min(
        LEAST_GAIN.other,
        LEAST_GAIN.ofRareLetter + LEAST_GAIN.perUse * Math.min(first, second) * TRUSTED_LETTERS,
      )
  if (pair === '  ' || !isWorthRoom) return 0
  const errors = PAIR_COSTS.map((cost) => Math.abs(cost + Math.log2(ratio)))
  return errors.indexOf(Math.min(...errors))
}

export function trainLanguage(name, sources) {
  const texts = textsOf(sources)
  const isLatin = /[a-z]{3}/.test(texts[0].text.slice(300, 600))
  const isOwn = (letter) => LETTERS.has(letter) && (isLatin || !/\p{Script=Latin}/u.test(letter))
  const spell = SPELLINGS[name] ?? withOlderForms
  const pairShares = frequencies(texts, (text) => pairsIn(spell(text), isOwn))
  const letterShares = new Map()
  for (const [[, letter], share] of pairShares) {
    letterShares.set(letter, (letterShares.get(letter) ?? 0) + share)
  }
  const alphabet = CHARACTERS.filter(
    (letter) => letterShares.get(letter) >= RAREST_LETTER || (isLatin && isAscii(letter)),
  )
  const halfBits = (letter) =>
    Math.round(-2 * Math.log2(Math.max(letterShares.get(letter) ?? 0, RAREST_LETTER)))
  return {
    alphabet: alphabet.map((letter) => CHARACTERS.indexOf(letter)),
    letterCosts: alphabet.map(halfBits),
    pairLevels: alphabet.flatMap((first) =>
      alphabet.map((second) =>
        levelOf(first + second, pairShares, letterShares, THRIFT[name] ?? 1),
      ),
    ),
  }
}
