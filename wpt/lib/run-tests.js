import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/** Longer than the 60 seconds that testharness.js allows a slow test. */
export const DEFAULT_TIMEOUT_SECONDS = 90

/**
 * Yields each test with its outcome: the subtests that `passed` and `failed`, and `errors` of the
 * file as a whole. They run in a worker because testharness.js cannot time out an endless loop.
 */
export async function* runTests(folder, tests, setting, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS) {
  let worker
  try {
    for (const test of tests) {
      worker ??= new Worker(new URL('worker.js', import.meta.url), {
        workerData: { folder, setting },
        // Flags that change this process, such as a test's conditions, are not for jsdom.
        execArgv: [],
        env: { ...process.env, NODE_OPTIONS: '' },
      })
      worker.postMessage(test)
      const signal = AbortSignal.timeout(timeoutSeconds * 1000)
      const [outcome] = await once(worker, 'message', { signal }).catch(async (error) => {
        await worker.terminate()
        worker = undefined
        const problem = signal.aborted
          ? { name: `timed out after ${timeoutSeconds} s` }
          : { name: 'crashed', message: error?.message ?? String(error) }
        return [{ passed: [], failed: [], errors: [problem] }]
      })
      yield { ...test, ...outcome }
    }
  } finally {
    await worker?.terminate()
  }
}
