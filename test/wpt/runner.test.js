// Each of the runner's rules, on a tiny copy that breaks it.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { findTests } from '../../wpt/lib/find-tests.js'
import { problemsOf } from '../../wpt/lib/judge.js'
import { ATOB_FOLDER } from '../../wpt/upstream.js'
import { createProject } from '../support/project.js'
import { wholeRunOnly } from '../support/sample.js'
import { HELPERS, TESTS, UNUSED, VECTOR_PAGES, within } from './kinds-of-file.js'

const SLOW = { timeout: 120_000 }
const SLOWEST = { ...SLOW, ...wholeRunOnly }
const PASSES = "test(() => {}, 'good');"
const FAILS = "test(() => assert_true(false), 'bad');"

function runWpt(files, { args = ['native-streams'], notRun = '', failures = '', atobTest } = {}) {
  const project = createProject()
  project.write({
    'copy/wpt-source.json': '{ "from": "a fixture" }',
    [`copy/${ATOB_FOLDER}/${atobTest ? 'a.any.js' : 'notes.txt'}`]: atobTest ?? '',
    'exclusions.mjs': `export const NOT_RUN = [${notRun}], EXPECTED_FAILURES = [${failures}]`,
  })
  for (const [name, text] of Object.entries(files)) {
    project.write({ [`copy/encoding/${name}`]: text })
  }
  const command = [join(root, 'wpt/run.js'), '--copy=copy', '--exclusions=exclusions.mjs', ...args]
  const { status, stdout, stderr } = project.spawn(process.execPath, command)
  return { status, output: stdout + stderr }
}

function assertOutcome({ status, output }, expectedStatus, ...patterns) {
  for (const pattern of patterns) assert.match(output, pattern)
  assert.equal(status, expectedStatus, output)
}

const listed = (subtest) => `{ files: /a.any/, subtests: ['${subtest}'], reason: 'it cannot' }`

test('passes with META scripts, variants, a listed failure and an excluded file', SLOW, () => {
  const files = {
    'a.any.js': FAILS,
    'b.window.js': `// META: script=resources/helper.js
// META: variant=?one
// META: variant=?two
// META: variant=?three
test(() => assert_in_array(location.search, allowed))`,
    'c.html': `<script src="/resources/testharness.js"></script>
      <script src="/resources/testharnessreport.js"></script><script>${PASSES}</script>`,
    'resources/helper.js': "var allowed = ['?one', '?two']",
  }
  const notRun = "{ files: /three$/, reason: 'not today' }"
  assertOutcome(
    runWpt(files, { notRun, failures: listed('bad') }),
    0,
    /3 of 4 subtests/,
    /NOT RUN \(1\): not today/,
    /EXPECTED TO FAIL \(1\): it cannot/,
  )
})

test(
  'each setting installs our classes, with the Streams and built-ins that it names',
  SLOW,
  () => {
    const probe = `test(() => {
    assert_true(TextDecoder instanceof Function)
    assert_equals(new TextDecoder('latin1').decode(encodeLegacy('latin1', '€')), '€')
    const streams = TransformStream instanceof Function ? 'polyfill' : 'node'
    throw new Error(\`streams=\${streams} built-ins=\${'Module' in WebAssembly},\${'toWellFormed' in String.prototype}\`)
  })`
    assertOutcome(
      runWpt({ 'a.any.js': probe }, { args: [] }),
      1,
      /FAIL native-streams .*streams=node built-ins=true,true/,
      /FAIL polyfill-streams .*streams=polyfill built-ins=true,true/,
      /FAIL no-built-ins .*streams=node built-ins=false,false/,
      /FAIL react-native .*streams=polyfill built-ins=false,false/,
    )
  },
)

test("atob is ours and not jsdom's, and is counted apart", SLOW, () => {
  const atobTest = `test(() => {
    try { atob('YQ!!') } catch ({ message }) { throw new Error(message) }
  })`
  assertOutcome(
    runWpt({ 'a.any.js': PASSES }, { atobTest, args: ['native-streams', '@exodus/bytes'] }),
    1,
    /FAIL native-streams .*Invalid base64 at position 2/,
    /native-streams +1 of 1 subtests.* 0 of 1 for atob/,
    /@exodus\/bytes +1 of 1 subtests.* atob NOT RUN/,
  )
})

test('buffers are really detached', SLOW, () => {
  const source = `for (const detach of [
    (buffer) => buffer.transfer(0),
    (buffer) => new MessageChannel().port1.postMessage(buffer, [buffer]),
  ]) test(() => {
    const buffer = new ArrayBuffer(1)
    detach(buffer)
    assert_equals(buffer.byteLength, 0)
  }, String(detach))`
  assertOutcome(runWpt({ 'a.any.js': source }), 0, /2 of 2 subtests/)
})

test('fetch_json reads a file of the copy', SLOW, () => {
  const source = `promise_test(async () => {
    assert_array_equals(await fetch_json('resources/data.json'), [1, 2])
  }, 'reads')`
  const files = { 'a.any.js': source, 'resources/data.json': '[1, 2]' }
  assertOutcome(runWpt(files), 0, /1 of 1 subtests/)
})

const BROKEN = {
  'an unlisted failure': [PASSES + FAILS, /a.any.js: bad: assert_true/],
  'a listed failure that passes': [PASSES, /good: listed as failing, but passed/, listed('good')],
  'a listed failure that is gone': [PASSES, /bad: listed as failing, but absent/, listed('bad')],
  'a file with no subtests': ['done()', /a.any.js: .*without first defining any tests/],
  'an error outside a subtest': [`${PASSES} throw new Error('stray')`, /a.any.js: .*stray/],
  'a missing script': [`// META: script=/absent.js\n${PASSES}`, /a.any.js: crashed: .*absent.js/],
}

for (const [name, [source, pattern, failures]] of Object.entries(BROKEN)) {
  test(`fails on ${name}`, SLOW, () => {
    assertOutcome(runWpt({ 'a.any.js': source }, { failures }), 1, pattern)
  })
}

test('fails on a file that reports nothing at all', () => {
  assert.deepEqual(problemsOf({ passed: [], failed: [], errors: [] }), ['has no subtests'])
})

test('selects only the tests that use testharness.js, and the pages of vectors', () => {
  const project = createProject()
  project.write({
    ...within('encoding', { ...TESTS, ...VECTOR_PAGES, ...HELPERS, ...UNUSED }),
    ...within(ATOB_FOLDER, UNUSED),
  })
  assert.deepEqual(
    findTests(project.folder).map(({ id }) => id),
    Object.keys(within('encoding', { ...TESTS, ...VECTOR_PAGES })).toSorted(),
  )
})

const IMPATIENT = ['native-streams', '--timeout=5']

test(
  'fails on an endless loop and on a listed subtest that never ends, and goes on',
  SLOWEST,
  () => {
    const files = {
      'a.any.js': `${PASSES} setInterval(() => {}, 10); async_test(() => {}, 'stuck')`,
      'b.any.js': 'for (;;);',
      'c.any.js': PASSES,
    }
    assertOutcome(
      runWpt(files, { args: IMPATIENT, failures: listed('stuck (timeout)') }),
      1,
      /a.any.js: timed out after 5 s without progress/,
      /b.any.js: timed out after 5 s without progress/,
      /1 of 1 \(2 unfinished\) subtests/,
    )
  },
)

test('passes a file that outlasts every time limit while its subtests keep ending', SLOWEST, () => {
  // The multiplier cuts the limit of testharness.js to a tenth of a second.
  const source = `setup({ timeout_multiplier: 0.01 })
  for (let count = 0; count < 70; count++) test(() => {
    for (const end = Date.now() + 100; Date.now() < end; );
  }, 'busy ' + count)
  promise_test(() => new Promise((resolve) => setTimeout(resolve, 200)), 'waits')`
  assertOutcome(runWpt({ 'a.any.js': source }, { args: IMPATIENT }), 0, /71 of 71 subtests/)
})

test("stretches a subtest's own deadline", SLOW, () => {
  const source = `async_test((t) => {
    t.step_timeout(t.unreached_func('too late'), 200)
    setTimeout(t.step_func_done(), 300)
  }, 'late')`
  assertOutcome(runWpt({ 'a.any.js': source }), 0, /1 of 1 subtests/)
})

test('fails on an unlisted file that it cannot run', SLOW, () => {
  assertOutcome(runWpt({ 'a.worker.js': PASSES }), 1, /a.worker.js: needs a worker/)
})

test('fails on a wrong vector, and on a page with none', SLOW, () => {
  const files = {
    'legacy-mb-x/a_chars.html': '<meta charset="big5"><span data-cp="42">A</span>',
    'legacy-mb-x/b_chars.html': '<meta charset="big5">',
  }
  assertOutcome(
    runWpt(files),
    1,
    /a_chars.html: decodes each sequence: .*41/,
    /a_chars.html: decodes the whole page/,
    /a_chars.html: encodes each character/,
    /b_chars.html: decodes the whole page: .*vectors in the page/,
  )
})

test('fails when there is nothing to run', SLOW, () => {
  assertOutcome(runWpt({ 'notes.txt': '' }), 1, /no test to run/)
})

test('fails without a copy, and says how to get one', SLOW, () => {
  assertOutcome(runWpt({}, { args: ['--copy=absent'] }), 1, /npm run wpt:sync/)
})

test('only counts the failures of peers', SLOW, () => {
  assertOutcome(
    runWpt({ 'a.any.js': PASSES + FAILS }, { args: ['node', '@exodus/bytes'] }),
    0,
    /node +1 of 2 subtests/,
    /@exodus\/bytes +1 of 2 subtests/,
  )
})
