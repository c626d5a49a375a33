// A compiler turns a regular expression that is too new for its target into a call of RegExp,
// which parses anywhere and throws when it runs.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { parse } from 'acorn'
import { root } from '../../scripts/lib/project.js'

const parseES2017 = (source) => parse(source, { ecmaVersion: 2017, sourceType: 'module' })

function* nodesOf(node) {
  yield node
  for (const child of Object.values(node)) if (child instanceof Object) yield* nodesOf(child)
}

function textOf(node) {
  if (node.type === 'Literal') return node.value
  if (node.type === 'TemplateLiteral' && node.quasis.length === 1) {
    return node.quasis[0].value.cooked
  }
  throw new Error('A regular expression that is put together at run time cannot be checked')
}

/** One class that is filled at run time. Without the flag "u", a class has no newer syntax. */
const isOneClass = ([pattern, flags]) =>
  pattern.type === 'TemplateLiteral' &&
  /^\[\^?_\]$/.test(pattern.quasis.map(({ value }) => value.cooked).join('_')) &&
  (!flags || flags.value === 'g')

function checkRegExpCalls(source) {
  for (const node of nodesOf(parseES2017(source))) {
    if (node.callee?.name !== 'RegExp' || isOneClass(node.arguments)) continue
    parseES2017(`${new RegExp(...node.arguments.map(textOf))}`)
  }
}

test('the check refuses what came after ES2017', () => {
  checkRegExpCalls('new RegExp("(?=a)/", "uy")')
  for (const args of [
    '"(?<=a)"',
    '"(?<a>a)"',
    '"a", "s"',
    '"\\\\p{L}", "u"',
    'pattern',
    '`[${a}]`, "u"',
    '`(${a})`',
  ]) {
    assert.throws(() => checkRegExpCalls(`new RegExp(${args})`), /regular expression/, args)
  }
})

for (const folder of ['dist/cjs/web', 'dist/script']) {
  test(`${folder} gives RegExp only ES2017`, () => {
    const files = readdirSync(join(root, folder), { recursive: true })
    const scripts = files.filter((file) => /\.m?js$/.test(file))
    assert.ok(scripts.length > 0)
    for (const file of scripts) {
      const source = readFileSync(join(root, folder, file), 'utf8')
      assert.doesNotThrow(() => checkRegExpCalls(source), file)
    }
  })
}
