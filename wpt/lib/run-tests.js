import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/** How long a file may go without ending a subtest. A file as a whole has no time limit. */
export const DEFAULT_TIMEOUT_SECONDS = 90

/** Resolves once jsdom has loaded, so that no file is charged for that. */
async function startWorker(workerData) {
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData,
    // Flags that change this process, such as a test's conditions, are not for jsdom.
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: '' },
  })
  await once(worker, 'message')
  return worker
}

/** The worker's outcome for `test`, unless it crashes or its count of `progress` stands still. */
async function outcomeOf(worker, test, { progress, timeoutSeconds }) {
  const stall = new AbortController()
  let seen = Atomics.load(progress, 0)
  let idleSeconds = 0
  // Ticks are counted, and not the clock, so that a pause of the whole machine counts as one.
  const watch = setInterval(() => {
    const count = Atomics.load(progress, 0)
    idleSeconds = count === seen ? idleSeconds + 1 : 0
    seen = count
    if (idleSeconds >= timeoutSeconds) stall.abort()
  }, 1000)
  try {
    worker.postMessage(test)
    const [outcome] = await once(worker, 'message', { signal: stall.signal })
    return { outcome }
  } catch (error) {
    const problem = stall.signal.aborted
      ? { name: `timed out after ${timeoutSeconds} s without progress` }
      : { name: 'crashed', message: error?.message ?? String(error) }
    return { outcome: { passed: [], failed: [], errors: [problem] }, isWorkerLost: true }
  } finally {
    clearInterval(watch)
  }
}

/**
 * Yields each test with its outcome: the subtests that `passed` and `failed`, and `errors` of the
 * file as a whole. They run in a worker because testharness.js cannot time out an endless loop.
 */
export async function* runTests(folder, tests, setting, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS) {
  const progress = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
  const job = { folder, setting, progress, timeoutSeconds }
  let worker
  try {
    for (const test of tests) {
      worker ??= await startWorker(job)
      const { outcome, isWorkerLost } = await outcomeOf(worker, test, job)
      if (isWorkerLost) {
        await worker.terminate()
        worker = undefined
      }
      yield { ...test, ...outcome }
    }
  } finally {
    await worker?.terminate()
  }
}
