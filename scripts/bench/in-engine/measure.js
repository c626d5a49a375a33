// Times the contenders of one row against each other, on any engine.
import { PEER } from '../targets.js'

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

/** A first guess at the milliseconds that a call takes. */
function calibrate(action, slice) {
  for (let count = 1; ; count *= 2) {
    const elapsed = time(action, count)
    if (elapsed >= slice) return elapsed / count
  }
}

/**
 * Calls for about `slice` milliseconds, and returns the nanoseconds of a call. The count follows the
 * best time so far: one taken from cold code or a stall is too small ever to warm the code up.
 */
function runSlice(contender, slice) {
  const count = Math.ceil(slice / contender.once)
  const each = time(contender.action, count) / count
  if (each > 0) contender.once = Math.min(contender.once, each)
  return each * 1e6
}

export function isSame(actual, expected) {
  if (typeof expected === 'string') return actual === expected
  if (actual.length !== expected.length) return false
  for (let at = 0; at < expected.length; at++) if (actual[at] !== expected[at]) return false
  return true
}

/** A call this slow, in milliseconds, needs no calibration. */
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
  if (once > SLOW_CALL) return { name, action, once, times: [once * 1e6] }
  const contender = { name, action, once: calibrate(action, slice), times: [] }
  // A JIT's code may still be on its way.
  if (contender.once < slice / 10) runSlice(contender, slice)
  return contender
}

const FEW_ROUNDS = 3

/** The run's time goes to the contenders that a target or a ranking depends on. */
function roundsFor({ name, once }, ours, rounds) {
  const isClose = name !== 'copy' && once < 2 * ours.once
  if (once > SLOW_CALL) return isClose ? FEW_ROUNDS : 1
  return isClose || name === PEER ? rounds : Math.min(rounds, FEW_ROUNDS)
}

/** In a new order each round, so that none always inherits the same neighbour's garbage. */
const shuffled = (items) =>
  items
    .map((item) => ({ item, place: Math.random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item)

/** For each contender, "wrong", or its nanoseconds per call in each round that it ran. */
export function measure({ contenders, check }, { rounds, slice }) {
  const results = {}
  const running = []
  for (const [name, action] of Object.entries(contenders)) {
    if (!action) continue
    const contender = qualify(name, action, check, slice)
    if (contender) running.push(contender)
    results[name] = contender?.times ?? 'wrong'
  }

  const ours = running.find(({ name }) => name === 'ours')
  for (let round = 0; ours && round < rounds; round++) {
    for (const contender of shuffled(running)) {
      const { times } = contender
      if (times.length < roundsFor(contender, ours, rounds)) times.push(runSlice(contender, slice))
    }
  }
  return results
}

/** Keeps `sink` alive, so that no engine can drop the work that feeds it. */
export const consumed = () => sink
