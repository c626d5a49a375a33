// Gives one target a batch of inputs. A target has:
//   group, name       what it is counted under, and what tells it from the others there
//   tokens, isText    the pieces of its inputs, and whether those are code units or bytes
//   batch             how many inputs it gets in a round
//   timings           how many more are stretched and timed
//   call(units, draw)                 only calls the library, for timing
//   check(units, draw, isThorough)    throws if an oracle fails, or with `isAsync` rejects
import fc from 'fast-check'
import { anyInput, createDraw, pick, spell, stretch } from './inputs.js'
import { holds } from './oracles.js'

/** One input in so many gets the costly oracles too, unless the target has its own `thoroughEvery`. */
const THOROUGH_EVERY = 16
/** One in so many is made long enough for the fast paths, and gets every oracle. */
const LONG_EVERY = 256
const LONG_LENGTHS = [70, 140, 270, 270, 530, 1100, 2100]

const [TIMED_LENGTH, GROWTH] = [4096, 8]
/** Linear time grows 8 times, and quadratic 64. */
const MOST_TIME_GROWTH = 32
const SHORTEST_TELLING_MS = 20

const processorTime = () => process.cpuUsage().user / 1000

async function checkTime(target, units, choices, clock) {
  async function timeOf(length) {
    const draw = createDraw(choices)
    const input = stretch(units, draw, length)
    const began = clock()
    await target.call(input, draw)
    return clock() - began
  }
  // Compiling and collecting garbage only add time, so it must be too slow in every attempt.
  let [short, long] = [Infinity, Infinity]
  for (let attempt = 0; attempt < 5; attempt++) {
    long = Math.min(long, await timeOf(TIMED_LENGTH * GROWTH))
    if (long < SHORTEST_TELLING_MS) return
    short = Math.min(short, await timeOf(TIMED_LENGTH))
    // The clock is too coarse to tell less than a millisecond.
    if (long < Math.max(short, 1) * MOST_TIME_GROWTH) return
  }
  holds('time is in proportion to the input', false, `${short} ms became ${long} ms`)
}

function findingOf(target, { failed, counterexample, errorInstance: error }) {
  if (!failed) return undefined
  const units = spell(counterexample[0].pieces, target)
  return { rule: error.rule ?? 'only documented errors', error, units }
}

/** Resolves to the counts of what was run, and any `finding`. With `clock: null` nothing is timed. */
export async function runTarget(target, seed, { clock = processorTime } = {}) {
  const counts = { inputs: 0, thorough: 0, long: 0, timed: 0 }

  function check({ pieces, choices }) {
    const draw = createDraw(choices)
    const isLong = draw(LONG_EVERY) === 0
    const isThorough = isLong || draw(target.thoroughEvery ?? THOROUGH_EVERY) === 0
    counts.inputs++
    if (isThorough) counts.thorough++
    if (isLong) counts.long++
    const units = spell(pieces, target)
    const input = isLong ? stretch(units, draw, pick(draw, LONG_LENGTHS) - draw(20)) : units
    return target.check(input, draw, isThorough)
  }

  const property = (target.isAsync ? fc.asyncProperty : fc.property)(anyInput, check)
  const result = await fc.check(property, { seed, numRuns: target.batch, unbiased: true })
  const { timings = 1 } = target
  const isTimed = !result.failed && clock && timings > 0
  if (!isTimed) return { counts, finding: findingOf(target, result) }

  const timing = fc.asyncProperty(anyInput, ({ pieces, choices }) =>
    checkTime(target, spell(pieces, target), choices, clock),
  )
  counts.timed = timings
  const timed = await fc.check(timing, { seed, numRuns: timings, endOnFailure: true })
  return { counts, finding: findingOf(target, timed) }
}
