// How the page writes numbers, bytes and the reason for a detection.
import { nameOf } from '../shared/encodings.js'
import { toHex } from '../shared/library.js'

export const number = (value) => value.toLocaleString('en')

export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? '' : 's'}`

export const spacedHex = (bytes) =>
  toHex(bytes)
    .toUpperCase()
    .replace(/..(?!$)/g, '$& ')

export const codePointOf = (character) =>
  `U+${character.codePointAt(0).toString(16).toUpperCase().padStart(4, '0')}`

/** Gives a title, a short verdict with its tone, and a sentence or two of reasons. */
export function explain({ detection: { charset, source, confident }, bom, isAscii }, size) {
  const say = (verdict, tone, reason, title = nameOf(charset)) => ({
    title,
    verdict,
    tone,
    reason,
  })
  if (size === 0) return say('No bytes', 'doubt', 'There is nothing to read.', 'Empty')
  if (!charset) {
    const reason =
      'Too many of the bytes are control codes, as in an image or an archive. You can still read them in any encoding.'
    return say('Binary data', 'doubt', reason, 'Not text')
  }
  if (source === 'bom') {
    return say(
      'Byte order mark',
      'good',
      `The first bytes, ${spacedHex(bom)}, are this encoding’s byte order mark.`,
    )
  }
  if (source === 'declaration') {
    return say(
      'Declared',
      'good',
      'The text names its own encoding, in a <meta> tag or an XML declaration. That is believed, even if the content disagrees.',
    )
  }
  if (isAscii) {
    return say(
      'Plain ASCII',
      'good',
      'Every byte is ASCII, which UTF-8 and most other encodings read alike.',
    )
  }
  const guessed = 'There is no byte order mark or declaration, so this is a guess from the content.'
  return confident
    ? say('Confident', 'good', `${guessed} No other reading comes close.`)
    : say('Not sure', 'doubt', `${guessed} The evidence is thin, so look at the other readings.`)
}
