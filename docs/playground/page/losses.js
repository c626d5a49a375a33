// The table of what saving would change.
import { codePointOf, number } from '../words/format.js'
import { byId, element, tableRow } from './dom.js'
import { fillTable } from './long-table.js'
import { isolatedLine } from './visible-text.js'

/** A change with no `character` is that of the bad sequences. */
function changeRow({ character, becomes, count }) {
  if (!character) return tableRow('A bad sequence', becomes, number(count))
  const isAccent = /\p{M}/u.test(character)
  const absence = isAccent ? 'Joined to its letter if possible, or left out' : 'Left out'
  const codePoint = element('code', 'quiet', codePointOf(character))
  return tableRow(
    element('span', '', isolatedLine(character), ' ', codePoint),
    becomes ? isolatedLine(becomes) : absence,
    number(count),
  )
}

export function showLosses({ badCount, badBecomes, changes }) {
  const bad = badCount > 0 ? [{ becomes: badBecomes, count: badCount }] : []
  byId('loss-report').hidden = false
  fillTable(byId('losses'), byId('more-losses'), bad.concat(changes), changeRow)
}
