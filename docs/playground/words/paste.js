// What the page says when pasted text cannot be read.
import { advance, START } from '../shared/position.js'
import { codePointOf } from './format.js'

function characterAt(text, position) {
  const [character] = text.slice(position, position + 2)
  if (!character) return 'The end'
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? codePointOf(character) : `“${character}”`
}

export function describePasteError(text, formatName, { message, position }) {
  const format = formatName.toLowerCase()
  const opening = `Could not read this as ${format}.`
  if (position === undefined) return `${opening} ${message}.`
  const { line, column } = advance(START, text.slice(0, position))
  const cause = message
    .replace(/^.*? at position \d+: /, '')
    .replace('the character is not in the alphabet', `it is not a ${format} digit`)
  return `${opening} ${characterAt(text, position)} at line ${line}, column ${column}: ${cause}.`
}
