// Each of the runner's rules, on a tiny copy.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { createProject } from '../support/project.js'
import { TEST_FOLDERS } from './upstream.js'

const SLOW = { timeout: 60_000 }
const IS_STRICT = '(function () { return !this })()'

const command = (name) => join(root, `test/test262/${name}.js`)

function assertOutcome(files, expectedStatus, ...patterns) {
  const project = createProject()
  project.write({
    'upstream/harness/assert.js':
      'function assert(value) { if (!value) throw new Error("untrue") }',
    'upstream/harness/sta.js': '',
    'upstream/harness/extra.js': 'var extra = true',
  })
  for (const folder of TEST_FOLDERS) project.write({ [`upstream/${folder}/notes.txt`]: '' })
  for (const [name, [frontMatter, code]] of Object.entries(files)) {
    project.write({
      [`upstream/${TEST_FOLDERS[0]}/${name}`]: `/*---\n${frontMatter}\n---*/${code}`,
    })
  }
  project.run(process.execPath, command('sync'), '--from=upstream', '--into=copy')
  const { status, stdout, stderr } = project.spawn(process.execPath, [
    command('run'),
    '--copy=copy',
  ])
  for (const pattern of patterns) assert.match(stdout + stderr, pattern)
  assert.equal(status, expectedStatus)
}

test('follows the front matter, in a fresh realm each time', SLOW, () => {
  const files = {
    'fresh.js': ['', 'assert(Uint8Array.fromHex); delete Uint8Array.fromHex; let once'],
    'strict.js': ['flags: [onlyStrict]\nincludes: [extra.js]', `assert(extra && ${IS_STRICT})`],
    'sloppy.js': ['flags: [noStrict]\nincludes:\n  - extra.js', `assert(extra && !${IS_STRICT})`],
  }
  assertOutcome(files, 0, /web +4 of 4 runs/, /node +4 of 4 runs/, /react-native +4 of 4 runs/)
})

test('fails on a test that fails in one mode, and on those it cannot judge', SLOW, () => {
  const files = {
    'a.js': ['', `assert(${IS_STRICT})`],
    'b.js': ['flags: [async]', ''],
    'c.js': ['negative:\n  phase: parse', ''],
  }
  assertOutcome(files, 1, /a.js \(sloppy\): Error: untrue/, /"async"/, /"negative"/, /1 of 6 runs/)
})

test('fails when there is nothing to run', SLOW, () => assertOutcome({}, 1, /no test to run/))

test('fails without a copy, and says how to get one', SLOW, () => {
  const { status, stderr } = createProject().spawn(process.execPath, [
    command('run'),
    '--copy=none',
  ])
  assert.match(stderr, /npm run test262:sync/)
  assert.equal(status, 1)
})
