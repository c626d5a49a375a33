// Times the contenders of one row against each other, on any engine.

const now = globalThis.performance ? () => performance.now() : () => Date.now()

/** Reads from the result, which makes an engine flatten a string that it built lazily. */
function consume(result) {
  if (typeof result === 'string') return result.charCodeAt(result.length >> 1)
  return result.length ?? result.written
}

let sink = 0

function time(action, count) {
  const start = now()
  for (let done = 0; done < count; done++) sink ^= consume(action())
  return now() - start
}

/** How many calls fill `slice` milliseconds. Finding out warms the code up. */
function calibrate(action, slice) {
  for (let count = 1; ; count *= 2) {
    const elapsed = time(action, count)
    if (elapsed >= slice)
      return { count: Math.ceil((count * slice) / elapsed), once: elapsed / count }
  }
}

export function isSame(actual, expected) {
  if (typeof expected === 'string') return actual === expected
  if (actual.length !== expected.length) return false
  for (let at = 0; at < expected.length; at++) if (actual[at] !== expected[at]) return false
  return true
}

function isRight(action, name, check) {
  try {
    return name === 'copy' || check(action(), name)
  } catch {
    return false
  }
}

/** A call this slow, in milliseconds, is timed in fewer rounds. */
const SLOW_CALL = 150

/** For each contender, "wrong", or its nanoseconds per call: the median and the spread. */
export function measure({ contenders, check }, { rounds, slice }) {
  const results = {}
  const running = []
  for (const [name, action] of Object.entries(contenders)) {
    if (!action) continue
    if (isRight(action, name, check))
      running.push({ name, action, ...calibrate(action, slice), times: [] })
    else results[name] = 'wrong'
  }

  const fastest = Math.min(...running.filter(({ name }) => name !== 'copy').map(({ once }) => once))
  for (let round = 0; round < rounds; round++) {
    // Each round starts with the next contender, so none always inherits the same garbage.
    for (let turn = 0; turn < running.length; turn++) {
      const { action, count, once, times } = running[(turn + round) % running.length]
      if (once > SLOW_CALL && round >= (once > 4 * fastest ? 1 : 3)) continue
      times.push((time(action, count) * 1e6) / count)
    }
  }

  for (const { name, times } of running) {
    times.sort((a, b) => a - b)
    const quantile = (share) => times[Math.round((times.length - 1) * share)]
    const median = quantile(0.5)
    results[name] = { nanoseconds: median, spread: (quantile(0.75) - quantile(0.25)) / median }
  }
  return results
}

/** Keeps `sink` alive, so that no engine can drop the work that feeds it. */
export const consumed = () => sink
