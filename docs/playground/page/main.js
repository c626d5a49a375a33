import { setUpComparison } from './comparison.js'
import { byId } from './dom.js'
import { listenForInput, sampleFile } from './input.js'
import { setUpResult } from './result.js'
import { SAMPLES } from './samples.js'
import { setUpSaving } from './save.js'
import { startWorker } from './worker.js'

const openLane = startWorker(new URL('../file/worker.js', import.meta.url))
const open = setUpResult(openLane(), setUpSaving(openLane()))

listenForInput((file) => {
  open(file)
  // On a narrow screen the result is below the controls, out of sight.
  const { top } = byId('result').getBoundingClientRect()
  if (top < 0 || top > innerHeight / 2) byId('result').scrollIntoView()
})
setUpComparison()
open(sampleFile(SAMPLES[0]))
