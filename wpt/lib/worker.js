// Runs each test that it is sent through wpt-runner, and answers with the outcome.
import { join } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import wptRunner from 'wpt-runner'
import { root } from '../../scripts/lib/project.js'
import { replaceHarnessTimeout } from './harness-timing.js'
import { createInstaller } from './install.js'
import { readVectorPage } from './vectors.js'
import { supplyDetaching, supplyFetch, supplyStreams } from './window-features.js'

const { folder, setting, progress, timeoutSeconds } = workerData
const install = createInstaller(setting)
const noteProgress = () => Atomics.add(progress, 0, 1)

function createReporter({ passed, failed, errors }) {
  let latest
  return {
    startSuite() {},
    pass: (name) => passed.push(name),
    fail(text) {
      // wpt-runner ends a subtest's name with a line break, and the harness's own errors without.
      latest = { name: text.replace(/\n$/, '') }
      ;(text.endsWith('\n') ? failed : errors).push(latest)
    },
    reportStack(stack) {
      if (!latest) errors.push((latest = { name: 'could not be set up' }))
      latest.message = stack.split('\n')[0]
    },
  }
}

async function run({ file, variant, isVectorPage }) {
  const outcome = { passed: [], failed: [], errors: [] }
  if (file.endsWith('worker.js')) {
    return { ...outcome, errors: [{ name: 'needs a worker, and is not listed in exclusions.js' }] }
  }
  const [served, script] = isVectorPage
    ? [join(root, 'wpt/own'), 'vectors.window.js']
    : [folder, file]
  await wptRunner(served, {
    filter: (path) => path === script.replace(/\.js$/, '.html'),
    reporter: createReporter(outcome),
    setup(window) {
      noteProgress()
      replaceHarnessTimeout(window, timeoutSeconds, noteProgress)
      // wpt-runner knows no variants, but no script has read the address yet.
      if (variant) window.history.replaceState(null, '', variant)
      supplyStreams(window, setting)
      supplyDetaching(window)
      supplyFetch(window, folder)
      install(window)
      if (isVectorPage) {
        const { Uint8Array } = window
        window.page = readVectorPage(folder, file, (bytes) => new Uint8Array(bytes))
      }
    },
  })
  return outcome
}

parentPort.on('message', async (test) => parentPort.postMessage(await run(test)))
parentPort.postMessage('ready')
