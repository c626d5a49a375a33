// Keeps the open file and its chosen reading, and has the card's parts show them.
import { nameOfReading } from '../words/format.js'
import { describeReading, isSameReading } from '../words/verdict.js'
import { byId, showProgress } from './dom.js'
import { clearFindings, showFindings, showPreview } from './findings.js'
import { setUpOffers } from './offers.js'
import { createPicker } from './picker.js'
import { markChosenReading, showReadings } from './readings.js'
import { showFile, showVerdict } from './summary.js'

/** Below this size, a progress bar would only flicker. */
const LARGE_FILE_BYTES = 1e6

/** Gives `open` and `close`. `onSource` learns what there is to save, if anything. */
export function setUpResult(lane, onSource) {
  const picker = createPicker(byId('read-as'), (charset) => choose({ charset }))
  const showOffers = setUpOffers((change) => inspect({ ...reading, ...change }))
  let file
  let reading
  let isLarge = false

  const progress = (value) => showProgress(byId('progress'), isLarge && value)
  function setBusy(isBusy) {
    byId('result').dataset.state = isBusy ? 'busy' : 'ready'
    progress(undefined)
  }
  function showOnly(verdict, isBusy) {
    onSource(undefined)
    showVerdict(verdict)
    byId('contents').hidden = true
    setBusy(isBusy)
  }
  const failure = (reason) => showOnly({ title: 'Could not read the file', reason }, false)

  function inspect(chosen) {
    reading = chosen
    picker.value = reading.charset
    const wayBack = isSameReading(reading, file.reading) ? undefined : nameOfReading(file.reading)
    showVerdict(describeReading(file, reading), wayBack)
    markChosenReading(file.readings, reading)
    onSource({ name: file.name, reading, hasBom: file.bom.length > 0 })
    clearFindings()
    setBusy(true)
    lane.run('inspect', reading, {
      progress,
      failure,
      preview(preview) {
        showPreview(preview)
        byId('contents').hidden = false
      },
      findings(findings) {
        // With another fallback, there may be nothing left to repair.
        if (!findings.repairExample) reading.repair = false
        showFindings(findings, reading)
        showOffers(reading, findings)
        setBusy(false)
      },
    })
  }

  /** What was offered for the last charset does not hold for this one. */
  function choose(chosen) {
    showOffers(chosen, { fallback: chosen.fallback })
    inspect({ ...chosen })
  }

  byId('go-back').addEventListener('click', () => {
    // This button is about to be hidden, and would take the keyboard's focus with it.
    byId('text').focus({ preventScroll: true })
    choose(file.reading)
  })

  return {
    open(blob, origin) {
      isLarge = blob.size >= LARGE_FILE_BYTES
      showFile(blob, origin)
      showOnly({ title: 'Reading…' }, true)
      lane.run('open', blob, {
        progress,
        failure,
        opened(opened) {
          file = { ...opened, name: blob.name }
          showReadings(file.readings, choose)
          choose(file.reading)
        },
      })
    },
    close(reason) {
      lane.cancel()
      showFile(undefined)
      showOnly({ title: 'Nothing to show', reason }, false)
    },
  }
}
