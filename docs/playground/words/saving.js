// What the page says before and after it saves.
import { isUnicode, nameOf } from '../shared/encodings.js'
import { INVISIBLE } from '../shared/invisible.js'
import { findCharset } from '../shared/library.js'
import { counted } from './format.js'

/** "orders.csv" becomes "orders.utf-8.csv". */
export const savedName = (name, encoding) =>
  name.replace(INVISIBLE, '_').replace(/(\.[^.]+)?$/, `.${encoding}$&`)

const lossesInWords = ({ badCount, changedCount }) =>
  [
    changedCount > 0 && counted(changedCount, 'character'),
    badCount > 0 && counted(badCount, 'bad sequence'),
  ]
    .filter(Boolean)
    .join(' and ')

export const describeLosses = (losses, to) =>
  `Not saved yet: in ${nameOf(to)}, ${lossesInWords(losses)} would be replaced.`

/** "UTF-16" is true of either byte order. */
function isTrueOf(label, encoding) {
  const declared = findCharset(label)
  return declared === encoding || (isUnicode(encoding) && encoding.startsWith(declared))
}

/** The first argument is what file/save.js gives, and `losses` are those that were accepted. */
export function describeSaved({ hadBom, hasBom, label }, { reading, to, losses }) {
  const changes = [
    losses && `Replaced ${lossesInWords(losses)}.`,
    reading.repair && 'Garbled text was repaired.',
    hadBom && !hasBom && 'The byte order mark was left out.',
  ].filter(Boolean)
  return [
    changes.join(' ') || 'Nothing was lost.',
    hasBom && (hadBom ? 'The byte order mark was kept.' : 'A byte order mark was added.'),
    label && !isTrueOf(label, to) && `The text still declares “${label}”, so edit that line.`,
  ]
    .filter(Boolean)
    .join(' ')
}
