import { setUpComparison } from './comparison.js'
import { byId } from './dom.js'
import { listenForInput, openSample } from './input.js'
import { listenForPastedBytes, showPasteNote } from './paste.js'
import { setUpResult } from './result.js'
import { SAMPLES } from './samples.js'
import { setUpSaving } from './save.js'
import { startWorker } from './worker.js'

const openLane = startWorker(new URL('../file/worker.js', import.meta.url))
const result = setUpResult(openLane(), setUpSaving(openLane()))

function open(file, origin) {
  showPasteNote()
  result.open(file, origin)
  // On a narrow screen the result is below the controls, out of sight.
  const { top } = byId('result').getBoundingClientRect()
  if (top < 0 || top > innerHeight / 2) byId('result').scrollIntoView()
}

listenForInput(open)
listenForPastedBytes(open, result.close)
setUpComparison()
openSample(result.open, SAMPLES[0])
