// The text of the chosen reading, and the list of its bad sequences.
import { number, spacedHex } from '../words/format.js'
import { describeFindings } from '../words/verdict.js'
import { byId, element, tableRow } from './dom.js'
import { fillTable } from './long-table.js'
import { badSequenceMark, isolatedLine, visibleText } from './visible-text.js'

export function showPreview({ pieces, isWhole }) {
  const nodes = pieces.map((piece) =>
    typeof piece === 'string' ? visibleText(piece) : badSequenceMark(piece),
  )
  byId('text').replaceChildren(...nodes)
  byId('text').scrollTop = 0
  byId('preview-note').hidden = isWhole
}

function badSequenceRow({ line, column, offset, bytes, before, after }) {
  const mark = element('mark', 'bad', '\ufffd')
  return tableRow(
    number(line),
    number(column),
    element('code', '', spacedHex(bytes)),
    element('span', '', isolatedLine(before), mark, isolatedLine(after)),
    number(offset),
  )
}

export function clearFindings() {
  byId('error-count').textContent = ''
  byId('error-list').hidden = true
}

export function showFindings(findings, reading) {
  const { count, listed } = findings.bad
  byId('error-count').textContent = describeFindings(findings, reading)
  byId('error-count').className = count === 0 ? 'valid' : 'invalid'
  byId('error-list').hidden = count === 0
  fillTable(byId('errors'), byId('more-errors'), listed, badSequenceRow)
}
