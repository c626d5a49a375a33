// Starts a worker, and runs jobs in it. The other side is shared/serve-jobs.js.

const asIs = { createScriptURL: (url) => url }
const urlPolicy = globalThis.trustedTypes?.createPolicy('worker', asIs) ?? asIs

/**
 * Gives `openLane()`. A lane runs one job at a time: `run(name, input, handlers)` cancels its last
 * job, and passes each property of the new job's updates to the handler of that name.
 */
export function startWorker(url) {
  // A worker from a blob inherits the page's Content Security Policy. One from a file does not.
  const source = new Blob([`import ${JSON.stringify(url)}`], { type: 'text/javascript' })
  const worker = new Worker(urlPolicy.createScriptURL(URL.createObjectURL(source)), {
    type: 'module',
  })
  const jobs = []
  let lastId = 0
  let failure

  worker.onmessage = ({ data: { id, lane, update } }) => {
    if (jobs[lane]?.id !== id) return
    for (const [kind, value] of Object.entries(update)) jobs[lane].handlers[kind](value)
  }
  worker.onerror = ({ message }) => {
    failure = message ?? 'The page could not start its worker. Reload it to try again.'
    for (const job of jobs) job?.handlers?.failure(failure)
  }

  return function openLane() {
    const lane = jobs.push(undefined) - 1
    function run(name, input, handlers) {
      if (failure) return handlers?.failure(failure)
      jobs[lane] = { id: ++lastId, handlers }
      worker.postMessage({ id: lastId, lane, name, input })
    }
    return { run, cancel: () => run() }
  }
}
