// The form that saves the text. If anything would be lost, it shows what, and asks first.
import { bomOf, hasWideUnits, isUnicode } from '../shared/encodings.js'
import { counted } from '../words/format.js'
import { describeLosses, describeSaved, savedName } from '../words/saving.js'
import { byId, element, showProgress } from './dom.js'
import { showLosses } from './losses.js'
import { createPicker } from './picker.js'
import { isolatedLine } from './visible-text.js'

let downloadUrl

function download(blob, name) {
  if (downloadUrl) URL.revokeObjectURL(downloadUrl)
  downloadUrl = URL.createObjectURL(blob)
  Object.assign(element('a'), { href: downloadUrl, download: name }).click()
}

/** Returns a function to call with the text to save, whenever that changes. */
export function setUpSaving(lane) {
  const [policy, bom, note] = ['save-policy', 'save-bom', 'save-note'].map(byId)
  const target = createPicker(byId('save-as'), () => {
    suggestBom()
    reset()
  })
  const progress = (value) => showProgress(byId('save-progress'), value)
  let source
  let shownLosses

  /** A mark is kept. Without one, few programs recognise UTF-16 or UTF-32. */
  function suggestBom() {
    bom.checked = source?.hasBom || hasWideUnits(target.value)
  }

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
    const { reading } = source
    const to = target.value
    const options = { reading, to, unmappable: policy.value, bom: bom.checked }
    lane.run(
      'save',
      { ...options, acceptsLosses: Boolean(acceptedLosses) },
      {
        progress,
        failure: (message) => tell(`Could not save. ${message}`),
        losses(losses) {
          shownLosses = losses
          tell(describeLosses(losses, to))
          showLosses(losses)
        },
        saved(saved) {
          const name = savedName(source.name, to)
          download(saved.blob, name)
          const outcome = describeSaved(saved, { reading, to, losses: acceptedLosses })
          tell('Saved ', isolatedLine(name), `, ${counted(saved.blob.size, 'byte')}. ${outcome}`)
        },
      },
    )
  }

  for (const field of [policy, bom]) field.addEventListener('change', reset)
  byId('save-form').addEventListener('submit', (event) => {
    event.preventDefault()
    save()
  })
  byId('save-anyway').addEventListener('click', () => {
    // This button is about to be hidden, and would take the keyboard's focus with it.
    byId('save').focus()
    save(shownLosses)
  })

  return (newSource) => {
    const isNewFile = !source
    source = newSource
    if (isNewFile) suggestBom()
    reset()
  }
}
