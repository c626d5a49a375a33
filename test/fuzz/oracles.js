// Comparisons that build no message until they fail, and that take arrays of any realm.
import { inspect } from 'node:util'

function isSame(actual, expected) {
  if (actual === expected) return true
  if (!actual || !expected || typeof actual !== 'object' || typeof expected !== 'object') {
    return false
  }
  if (ArrayBuffer.isView(expected)) {
    if (actual.length !== expected.length) return false
    for (let at = 0; at < expected.length; at++) if (actual[at] !== expected[at]) return false
    return true
  }
  const keys = Object.keys(expected)
  return (
    keys.length === Object.keys(actual).length &&
    keys.every((key) => isSame(actual[key], expected[key]))
  )
}

const show = (value) =>
  inspect(value, { depth: 4, breakLength: Infinity, compact: true, maxStringLength: 200 })

/** `rule` names the oracle, and a finding is known by it. */
class Violation extends Error {
  constructor(rule, detail) {
    super(`${rule}: ${detail}`)
    this.rule = rule
  }
}

export function same(rule, actual, expected) {
  if (!isSame(actual, expected)) throw new Violation(rule, `${show(actual)}, not ${show(expected)}`)
}

export function holds(rule, condition, value) {
  if (!condition) throw new Violation(rule, show(value))
}

/** `{ value }`, or `{ error }` with what a caller can read of a documented one. Others are thrown. */
export function outcome(action, isDocumented) {
  try {
    return { value: action() }
  } catch (error) {
    if (!isDocumented(error)) throw error
    const { name, offset, index, codePoint, position } = error
    return { error: { name, offset, index, codePoint, position } }
  }
}

export const isInvalidData = (error) =>
  error.name === 'TypeError' &&
  error.code === 'ERR_ENCODING_INVALID_ENCODED_DATA' &&
  Number.isInteger(error.offset)

/** Holds Node's build, and one of the other engines', to the plain path. */
export function sameOnEveryPath({ plain, others }, draw, actual, action) {
  const expected = action(plain)
  same('a fast path equals the plain one', actual, expected)
  same('a fast path equals the plain one', action(others[draw(others.length)]), expected)
}
