// A fast path that fails falls back in silence, so right results cannot show that it ran. Here each
// back-end function reports what it returns, and the listed one must have done most of the work.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { transformSync } from '@babel/core'
import { TARGETS } from '../../scripts/build/bundle.js'
import { FAST_PATHS } from '../../scripts/fast-paths/list.js'
import { bundleVariant, bundleWithout, readProse } from '../../scripts/fast-paths/variant.js'
import { prepare } from '../../scripts/fast-paths/works.js'
import { root } from '../../scripts/lib/project.js'
import { contextLike } from './engines.js'

/** The name of the top-level function or constant that holds `path`. */
function topLevelName(path) {
  const { node } = path.find((step) => step.parentPath.isProgram())
  const declaration = node.declaration ?? node
  return (declaration.id ?? declaration.declarations?.[0].id)?.name
}

const reportReturns = ({ types }) => {
  const reported = (path, value) =>
    types.callExpression(types.identifier('report'), [
      types.stringLiteral(`${topLevelName(path)}`),
      value,
    ])
  return {
    visitor: {
      ReturnStatement(path) {
        if (path.node.argument) path.node.argument = reported(path, path.node.argument)
      },
      ArrowFunctionExpression(path) {
        if (path.node.body.type !== 'BlockStatement') {
          path.node.body = reported(path, path.node.body)
        }
      },
    },
  }
}

const edited = new Map()

function edit(code) {
  if (!edited.has(code)) {
    edited.set(code, transformSync(code, { plugins: [reportReturns], configFile: false }).code)
  }
  return edited.get(code)
}

const prose = readProse()

/** A result's size. A test such as `isSurelyWellFormed` vouches for all of its input. */
const sizeOf = (value) =>
  typeof value === 'number'
    ? value
    : value === true
      ? Infinity
      : (value?.length ?? value?.written ?? 0)

/** The work's result, and whether `maker` returned anything of a fifth of its size. */
function observe({ engine, work, maker }, bundle) {
  let largest = 0
  const report = (name, value) => {
    if (name === maker && typeof value !== 'function') largest = Math.max(largest, sizeOf(value))
    return value
  }
  const action = prepare(work, contextLike(engine, { report })(bundle), prose)
  // The first call may run probes.
  action()
  largest = 0
  const result = action()
  return { result: JSON.stringify(result), hasRun: largest >= sizeOf(result) / 5 }
}

const bundles = {}

for (const path of FAST_PATHS) {
  test(`${path.maker} takes "${path.work}" on ${path.engine}`, async () => {
    const fast = observe(
      path,
      await (bundles[path.target] ??= bundleVariant(path.target, { edit })),
    )
    const plain = observe(path, await bundleWithout(path, edit))
    assert.ok(fast.hasRun, 'it did not run')
    assert.ok(!plain.hasRun, `it ran even without ${path.threshold ?? path.builtIn}`)
    assert.ok(fast.result === plain.result, 'the plain path gives another result')
  })
}

for (const target of TARGETS) {
  test(`every threshold of the ${target} back end is in the list`, () => {
    const tuning = readFileSync(join(root, `src/backends/${target}/tuning.ts`), 'utf8')
    const listed = FAST_PATHS.filter((path) => path.target === target).map((path) => path.threshold)
    const thresholds = Array.from(tuning.matchAll(/^export const (\w+)/gm), ([, name]) => name)
    assert.deepEqual(
      thresholds.filter((name) => !listed.includes(name)),
      [],
    )
  })
}
