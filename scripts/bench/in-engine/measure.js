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
    if (elapsed >= slice) {
      return { count: Math.ceil((count * slice) / elapsed), once: elapsed / count }
    }
  }
}

export function isSame(actual, expected) {
  if (typeof expected === 'string') return actual === expected
  if (actual.length !== expected.length) return false
  for (let at = 0; at < expected.length; at++) if (actual[at] !== expected[at]) return false
  return true
}

/** A call this slow, in milliseconds, needs no calibration and is timed in fewer rounds. */
const SLOW_CALL = 150

/** A contender that is ready to be timed; undefined if its result is wrong. */
function qualify(name, action, check, slice) {
  const start = now()
  let result
  try {
    sink ^= consume((result = action()))
  } catch {
    return undefined
  }
  const once = now() - start
  if (name !== 'copy' && !check(result, name)) return undefined
  if (once > SLOW_CALL) return { name, action, count: 1, once, times: [once * 1e6] }
  return { name, action, ...calibrate(action, slice), times: [] }
}

/** For each contender, "wrong", or its nanoseconds per call: the median and the spread. */
export function measure({ contenders, check }, { rounds, slice }) {
  const results = {}
  const running = []
  for (const [name, action] of Object.entries(contenders)) {
    if (!action) continue
    const contender = qualify(name, action, check, slice)
    if (contender) running.push(contender)
    else results[name] = 'wrong'
  }

  const fastest = Math.min(...running.filter(({ name }) => name !== 'copy').map(({ once }) => once))
  for (let round = 0; round < rounds; round++) {
    // Each round starts with the next contender, so none always inherits the same garbage.
    for (let turn = 0; turn < running.length; turn++) {
      const { action, count, once, times } = running[(turn + round) % running.length]
      if (once > SLOW_CALL && round >= (once > 2 * fastest ? 0 : 2)) continue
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
