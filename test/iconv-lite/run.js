// `npm run iconv-lite -- [--copy FOLDER]`: iconv-lite's own tests, with our entry in its place.
// They use little of Mocha and of their other packages, so Node's own parts stand in for those.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { parseArgs, promisify } from 'node:util'
import { compileFunction } from 'node:vm'
import { fail, root } from '../../scripts/lib/project.js'
import { copyOf } from '../../scripts/lib/suite-copy.js'
import { ICONV_LITE } from './upstream.js'

/** These make a test of each of iconv-lite's private tables. */
const OF_PRIVATE_TABLES = ['dbcs-test.js', 'sbcs-test.js']

/** Each is a suite and a test in it. It must fail, and the manual must name it. */
const KNOWN_FAILURES = [
  'Encoding Existence - Prototype Properties: should detect all available encodings',
  'GBK tests: GB18030 findIdx works correctly',
  'GBK tests: GB18030 correctly decodes incomplete 4 byte sequences',
  'UTF-32LE codec: decodes uneven length buffers with no error',
  'UTF-32BE codec: decodes uneven length buffers with no error',
]

const { values: options } = parseArgs({
  options: { copy: { type: 'string', default: ICONV_LITE.defaultCopy } },
})
const copy = copyOf(ICONV_LITE, options.copy)
if (copy.absence) fail(copy.absence)
console.log(`${copy.describe()}, on Node ${process.versions.node}`)

const folder = resolve(options.copy, 'test')
const require = createRequire(import.meta.url)
const SKIP = Symbol('skip')
const context = {
  timeout() {},
  skip() {
    throw SKIP
  },
}
const tests = []
let suite
function describe(title, body) {
  suite = title
  body.call(context)
}
const it = (title, body) => tests.push({ title, name: `${suite}: ${title}`, body })

const STAND_INS = {
  [join(folder, '../')]: require('web-encoding-polyfill/iconv-lite'),
  mocha: { describe },
  'safer-buffer': { Buffer },
  // Its one use asks whether Node is older than 10.
  semver: { satisfies: () => false },
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('-test.js'))) {
  if (OF_PRIVATE_TABLES.includes(file)) {
    console.log(`NOT RUN ${file}: it reads iconv-lite's private tables`)
    continue
  }
  const filename = join(folder, file)
  const scope = { require: (id) => STAND_INS[id] ?? require(id), __dirname: folder, describe, it }
  const load = compileFunction(readFileSync(filename, 'utf8'), Object.keys(scope), { filename })
  load(...Object.values(scope))
}
if (tests.length === 0) fail('There is no test to run')

// A test that never calls back lets the process end early.
process.exitCode = 1
const manual = readFileSync(join(root, 'docs/iconv-lite.md'), 'utf8').replace(/\s+/g, ' ')
const counts = { passed: 0, failed: 0, skipped: 0 }
const surprises = []
for (const { title, name, body } of tests) {
  const isKnown = KNOWN_FAILURES.includes(name)
  try {
    await (body.length > 0 ? promisify(body) : body).call(context)
    counts.passed++
    if (isKnown) surprises.push(`${name}: it passes, but is listed as failing`)
  } catch (error) {
    counts[error === SKIP ? 'skipped' : 'failed']++
    if (error === SKIP) console.log(`SKIPPED ${name}: it needs the native addon "iconv"`)
    else if (isKnown && manual.includes(title)) console.log(`FAILS, as the manual says: ${name}`)
    else surprises.push(`${name}: ${error.message}`)
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`)
if (surprises.length > 0) fail(surprises.join('\n'))
process.exitCode = 0
