// Holds the open file, and does all the work on it away from the page's thread.
import { serveJobs } from '../shared/serve-jobs.js'
import { identify } from './identify.js'
import { inspect } from './inspect.js'
import { save } from './save.js'

const READ_BYTES = 4 * 1024 * 1024

let openBytes

function allocate(size) {
  try {
    return new Uint8Array(size)
  } catch {
    throw new Error('It is too large for this browser to hold in memory.')
  }
}

async function* open(file) {
  openBytes = undefined
  const bytes = allocate(file.size)
  for (let at = 0; at < file.size; at += READ_BYTES) {
    yield { progress: { step: 'Reading the file', done: at / file.size } }
    bytes.set(new Uint8Array(await file.slice(at, at + READ_BYTES).arrayBuffer()), at)
  }
  // If another file came during the last read, the job ends here and leaves that one open.
  yield { progress: { step: 'Detecting the encoding', done: 1 } }
  openBytes = bytes
  yield* identify(bytes)
}

serveJobs({
  open,
  inspect: (reading) => inspect(openBytes, reading),
  save: (options) => save(openBytes, options),
})
