// Makes the same calls to this package and to @exodus/bytes, and finds where they part.
import { createRequire } from 'node:module'
import { isDeepStrictEqual, types } from 'node:util'
import { createSource } from './arguments.js'
import { CALLS } from './calls.js'

const require = createRequire(import.meta.url)
export const PEER_FOLDER = require.resolve('@exodus/bytes/hex.js').replace(/[^/\\]+$/, '')

/** Such as "hex.js". The package's root is left out, since the peer's exports nothing. */
export const PEER_ENTRIES = Object.keys(require(`${PEER_FOLDER}package.json`).exports)
  .filter((path) => path !== '.')
  .map((path) => path.slice('./'.length))

export const importBoth = async (entry) => ({
  ours: await import(`web-encoding-polyfill/${entry}`),
  peer: await import(`@exodus/bytes/${entry}`),
})

/** All that a caller can tell about a result, including whether it is an argument's memory. */
function describe(value, args) {
  if (typeof value === 'function') return 'a function'
  if (Object(value) !== value) return value
  if (types.isAnyArrayBuffer(value)) return { buffer: Buffer.from(value).toString('hex') }
  if (Array.isArray(value)) return value.map((item) => describe(item, args))
  if (ArrayBuffer.isView(value)) {
    return {
      type: value.constructor.name,
      bytes: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('hex'),
      isArgument: args.includes(value),
      isShared: value.byteLength > 0 && args.some((arg) => arg?.buffer === value.buffer),
    }
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return String(value)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, describe(item, args)]))
}

/** Calls `action`. The outcome has its `value`, or the name of its `error`. */
export async function attempt(action, args) {
  const outcome = {}
  let result
  try {
    result = action(...args)
    if (result instanceof Promise) outcome.isAsync = true
    result = await result
    outcome.value = describe(result, args)
  } catch (error) {
    outcome.error = error.name
    result = undefined
  }
  // `encodeInto` writes to an argument, and nothing else may.
  outcome.arrays = args.filter(ArrayBuffer.isView).map((view) => describe(view, []).bytes)
  return { result, outcome }
}

export const callable = (module, name) =>
  /^[A-Z]/.test(name) ? (...args) => new module[name](...args) : module[name]

async function record(module, name, seed) {
  const source = createSource(seed)
  const steps = []
  async function call(stepName, action, goodArgs) {
    const args = goodArgs.map(source.orOdd)
    // Now and then, an argument too few, or the two that `map` adds.
    const count = source.below(12)
    if (count === 0) args.pop()
    if (count === 1) args.splice(1, Infinity, source.below(3), [])
    const { result, outcome } = await attempt(action, args)
    steps.push({ name: stepName, args, outcome })
    return result
  }
  const { args, use } = CALLS[name]
  const result = await call(name, callable(module, name), args(source))
  if (result) await use?.(result, source, (step, ...rest) => call(`${name}: ${step}`, ...rest))
  return steps
}

/**
 * One seeded use of an export, as a list of `{ name, args, ours, peer, isSame, earlier }`. It ends
 * where one package throws and the other does not, or where their results differ.
 */
export async function compareUse(modules, name, seed) {
  const ourSteps = await record(modules.ours, name, seed)
  const peerSteps = await record(modules.peer, name, seed)
  const steps = []
  for (const [at, { outcome: ours, ...step }] of ourSteps.entries()) {
    const peer = peerSteps[at].outcome
    const isSame = isDeepStrictEqual(ours, peer)
    steps.push({ ...step, ours, peer, isSame, earlier: [...steps] })
    if (!isSame && !(ours.error && peer.error)) break
  }
  return steps
}
