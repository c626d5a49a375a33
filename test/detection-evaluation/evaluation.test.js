import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { encodeText } from 'web-encoding-polyfill/charsets'
import { figuresOf } from '../../scripts/detect/evaluation/figures.js'
import { runTrial } from '../../scripts/detect/evaluation/trials.js'
import { vocabularyOf } from '../../scripts/detect/evaluation/vocabulary.js'
import { root } from '../../scripts/lib/project.js'

const evaluate = (args, nodeOptions = []) =>
  spawnSync(process.execPath, [...nodeOptions, 'scripts/detect/evaluation/run.js', ...args], {
    cwd: root,
    encoding: 'utf8',
  })

test('the quick form fails a detector that always says windows-1252', () => {
  const hook = pathToFileURL(join(root, 'test/detection-evaluation/fixed-guess.js'))
  const register = `import { register } from 'node:module'; register(${JSON.stringify(hook)})`
  const { status, stderr } = evaluate(
    ['--quick'],
    [`--import=data:text/javascript,${encodeURIComponent(register)}`],
  )
  assert.match(stderr, /MISSED: Right, in the common encodings; .*Right when confident/)
  assert.equal(status, 1)
})

test('each figure can miss its floor alone', () => {
  const good = { right: true, confident: true, inFirstFive: true }
  const some = (count, trial) => Array.from({ length: count }, () => ({ ...good, ...trial }))
  const baseline = (size) => ({ group: 'baseline', kind: `baseline-${size}` })
  const passing = [
    ...some(900, { group: 'common' }),
    ...some(100, { group: 'rarer', isDocument: true }),
    ...some(100, baseline('documents')),
    ...some(100, baseline('lines')),
  ]
  const missed = (more) =>
    figuresOf([...passing, ...more]).flatMap(({ title, isMet }) => (isMet ? [] : title))
  assert.deepEqual(missed([]), [])

  const unsureAndWrong = { right: false, confident: false }
  const faults = [
    some(40, { group: 'common', ...unsureAndWrong }),
    some(12, { group: 'rarer', ...unsureAndWrong }),
    some(6, { group: 'outside', right: false }),
    some(430, { group: 'common', confident: false }),
    some(6, { group: 'common', confident: false, isDocument: true }),
    some(11, { group: 'common', ...unsureAndWrong, inFirstFive: false }),
    some(1, { ...baseline('documents'), right: false }),
    some(2, { ...baseline('lines'), right: false }),
  ]
  assert.deepEqual(
    faults.map(missed),
    figuresOf(passing).map(({ title }) => [title]),
  )
})

test('a guess is right if it gives the true text, whatever its name', () => {
  const isRight = (bytes, charset) => runTrial({ bytes, charset }, {}).right
  const bytes = encodeText('Un café très sucré', 'windows-1252')
  assert.deepEqual(
    ['iso-8859-15', 'ibm850', null].map((charset) => isRight(bytes, charset)),
    [true, false, false],
  )
})

test('no name or word is in both parts', () => {
  const itemsIn = (part) =>
    ['cs', 'sk'].flatMap((one) => Object.values(vocabularyOf(one, 'utf-8', part)).flat())
  const [tuning, report] = [new Set(itemsIn('tuning')), itemsIn('report')]
  assert.ok(tuning.size > 1000 && report.length > 1000)
  assert.deepEqual(
    report.filter((item) => tuning.has(item)),
    [],
  )
})

test('a filtered run says that it checks no floor, and a filter must match', () => {
  assert.match(evaluate(['--quick', '--kind', 'binary']).stdout, /NOT CHECKED/)
  assert.equal(evaluate(['--quick', '--kind', 'nothing']).status, 1)
})
