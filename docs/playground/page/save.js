// The form that saves the text. If anything would be lost, it shows what, and asks first.
import { bomOf, GROUPS, isUnicode, nameOf, WRITE_ONLY } from '../shared/encodings.js'
import { INVISIBLE } from '../shared/invisible.js'
import { encodeText } from '../shared/library.js'
import { addEncodings, byId, element, showProgress, tableRow } from './dom.js'
import { isolatedLine } from './visible-text.js'
import { codePointOf, counted, number } from './words.js'

/** "orders.csv" becomes "orders.utf-8.csv". */
const savedName = (name, encoding) =>
  name.replace(INVISIBLE, '_').replace(/(\.[^.]+)?$/, `.${encoding}$&`)

/** Without a byte order mark, few programs recognise an encoding whose units are wider than a byte. */
const needsBom = (encoding) => encodeText('a', encoding, { bom: false }).length > 1

let downloadUrl

function download(blob, name) {
  if (downloadUrl) URL.revokeObjectURL(downloadUrl)
  downloadUrl = URL.createObjectURL(blob)
  Object.assign(element('a'), { href: downloadUrl, download: name }).click()
}

function changeRow({ character, becomes, count }) {
  const isAccent = /\p{M}/u.test(character)
  const absence = isAccent ? 'Joined to its letter if possible, or left out' : 'Left out'
  return tableRow(
    element(
      'span',
      '',
      isolatedLine(character),
      ' ',
      element('code', 'quiet', codePointOf(character)),
    ),
    becomes ? isolatedLine(becomes) : absence,
    number(count),
  )
}

function showLosses({ badCount, badBecomes, listed, unlistedCount }) {
  const rows = listed.map(changeRow)
  if (badCount > 0) rows.unshift(tableRow('A bad sequence', badBecomes, number(badCount)))
  if (unlistedCount > 0) rows.push(tableRow(`And ${counted(unlistedCount, 'other')}`, '', ''))
  byId('losses').replaceChildren(...rows)
  byId('loss-report').hidden = false
}

const lossesInWords = ({ badCount, changedCount }) =>
  [
    changedCount > 0 && counted(changedCount, 'character'),
    badCount > 0 && counted(badCount, 'bad sequence'),
  ]
    .filter(Boolean)
    .join(' and ')

/** Returns a function to call with the text to save, whenever that changes. */
export function setUpSaving(lane) {
  const [form, target, policy, bom, note] = [
    'save-form',
    'save-as',
    'save-policy',
    'save-bom',
    'save-note',
  ].map(byId)
  const progress = (value) => showProgress(byId('save-progress'), value)
  let source
  let shownLosses

  function tell(...words) {
    progress(undefined)
    note.replaceChildren(...words)
  }

  function reset() {
    lane.cancel()
    tell()
    byId('loss-report').hidden = true
    byId('save-bom-field').hidden = bomOf(target.value).length === 0
    byId('save-policy-field').hidden = isUnicode(target.value)
  }

  function save(acceptedLosses) {
    reset()
    const to = target.value
    const options = { from: source.encoding, to, unmappable: policy.value, bom: bom.checked }
    lane.run(
      'save',
      { ...options, acceptsLosses: Boolean(acceptedLosses) },
      {
        progress,
        failure: (message) => tell(`Could not save. ${message}`),
        losses(losses) {
          shownLosses = losses
          tell(`Not saved yet: in ${nameOf(to)}, ${lossesInWords(losses)} would be replaced.`)
          showLosses(losses)
        },
        saved(blob) {
          const name = savedName(source.name, to)
          download(blob, name)
          const outcome = acceptedLosses
            ? `Replaced ${lossesInWords(acceptedLosses)}.`
            : 'Nothing was lost.'
          tell('Saved ', isolatedLine(name), `, ${counted(blob.size, 'byte')}. ${outcome}`)
          const { source: evidence, charset: declared } = source.detection
          if (evidence === 'declaration' && declared !== to) {
            note.append(` The text still declares ${nameOf(declared)}, so edit that line.`)
          }
        },
      },
    )
  }

  addEncodings(target, { ...GROUPS, 'Strict subsets': WRITE_ONLY })
  target.addEventListener('change', () => (bom.checked = needsBom(target.value)))
  form.addEventListener('change', reset)
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    save()
  })
  byId('save-anyway').addEventListener('click', () => {
    // This button is about to be hidden, and would take the keyboard's focus with it.
    byId('save').focus()
    save(shownLosses)
  })

  return (newSource) => {
    source = newSource
    reset()
  }
}
