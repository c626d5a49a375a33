// How the page writes numbers, bytes and readings.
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

export const nameOfReading = ({ charset, fallback }) =>
  fallback ? `${nameOf(charset)} with ${nameOf(fallback)}` : nameOf(charset)
