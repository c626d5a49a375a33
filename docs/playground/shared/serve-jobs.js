// A worker's side of page/worker.js. A job is a generator, and each value that it yields goes to
// the page. Between two values the worker reads its messages, so a new job ends the one before.

const nextTask = () =>
  new Promise((resolve) => {
    // Unlike a timer, a message is not slowed down in a background tab.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })

export function serveJobs(jobs) {
  const latestOnLane = new Map()
  self.onmessage = async ({ data: { id, lane, name, input } }) => {
    latestOnLane.set(lane, id)
    if (!name) return
    try {
      for await (const update of jobs[name](input)) {
        self.postMessage({ id, lane, update })
        await nextTask()
        if (latestOnLane.get(lane) !== id) return
      }
    } catch (error) {
      self.postMessage({ id, lane, update: { failure: error.message } })
    }
  }
}
