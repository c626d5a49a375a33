// Runs test files in the copy: first to learn which tests reach each mutant, then against one.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const WATCHER = new URL('watch-tests.js', import.meta.url).href

const patternOf = (name) => `--test-name-pattern=^${name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}$`

/** Why the tests failed, or null. Without `names`, it runs the whole file. */
async function failureOf(copy, file, { names = [], env, timeout }) {
  const temporary = join(copy, 'temporary')
  mkdirSync(temporary, { recursive: true })
  const child = spawn(process.execPath, ['--import', WATCHER, ...names.map(patternOf), file], {
    cwd: copy,
    env: { ...process.env, SAMPLE_SWEEPS: '1', TMPDIR: temporary, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    // A group of its own, so that a command which a mutant has hung ends with its test.
    detached: true,
  })
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  const endGroup = () => {
    try {
      process.kill(-child.pid, 'SIGKILL')
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
  }
  let isLate = false
  const timer = setTimeout(() => ((isLate = true), endGroup()), timeout)
  child.on('exit', endGroup)
  const [status] = await once(child, 'close')
  clearTimeout(timer)
  rmSync(temporary, { recursive: true, force: true })
  if (isLate) return 'timed out'
  return status === 0 ? null : (/^Failed: (.*)/m.exec(said)?.[1] ?? 'failed outside a test')
}

/** A mutant of the command could replace a device, so it never meets a test that names one. */
function testsOnDevices(source) {
  const tests = source.split(/^(?=test\()/m).filter((test) => /\/(dev|proc)\//.test(test))
  return tests.map((test) => {
    const title = /^test\(\s*(['"])([^\\\n]*?)\1,/.exec(test)?.[2]
    if (!title) throw new Error(`A test that names a device needs a plain title:\n${test}`)
    return title
  })
}

/** The file's tests, with their times and the mutants that they reach. It must pass as it is. */
export async function survey(copy, file) {
  const log = join(copy, 'reached.log')
  writeFileSync(log, '')
  // Some tests run the command as another user.
  chmodSync(log, 0o666)
  const failure = await failureOf(copy, file, { env: { MUTANT_LOG: log }, timeout: 600_000 })
  if (failure) throw new Error(`${file} fails with no mutant: ${failure}`)

  const onLoading = []
  const tests = []
  // A test that limits the size of files can cut a line short.
  for (const line of readFileSync(log, 'utf8').match(/^{.*}$/gm) ?? []) {
    const { test, took, id } = JSON.parse(line)
    if (test !== undefined) tests.push({ name: test, took: 0, reaches: [...onLoading] })
    else if (id) (tests.at(-1)?.reaches ?? onLoading).push(id)
    else tests.at(-1).took = took
  }
  const leftOut = testsOnDevices(readFileSync(join(copy, file), 'utf8'))
  for (const name of leftOut) console.log(`NOT RUN, as it names a device: ${name}`)
  return tests.filter(({ name }) => !leftOut.includes(name))
}

/**
 * Runs the tests that reach the mutant, the quickest files first, until one fails. Then it runs
 * those files whole, since code that fills a cache is reached only by the first test to need it.
 */
export async function verdictOn(copy, id, surveys, seconds) {
  const runOf = (file, tests) => ({
    file,
    names: tests.map(({ name }) => name),
    took: tests.reduce((sum, test) => sum + test.took, 0),
  })
  const [narrow, whole] = [[], []]
  for (const { file, tests } of surveys) {
    const reaching = tests.filter(({ reaches }) => reaches.includes(id))
    if (reaching.length === 0) continue
    narrow.push(runOf(file, reaching))
    if (reaching.length < tests.length) whole.push(runOf(file, tests))
  }
  const runs = [
    ...narrow.sort((a, b) => a.took / a.names.length - b.took / b.names.length),
    ...whole.sort((a, b) => a.took - b.took),
  ]
  if (runs.length === 0) return { isCaught: false, detail: 'no test reaches it' }

  const end = Date.now() + seconds * 1000
  for (const [at, { file, names, took }] of runs.entries()) {
    if (Date.now() > end) return { isCaught: false, detail: `${runs.length - at} runs not tried` }
    const timeout = 15_000 + 4 * took
    const failure = await failureOf(copy, file, { names, env: { MUTANT: id }, timeout })
    if (failure) return { isCaught: true, detail: `${file}: ${failure}` }
  }
  return { isCaught: false, detail: `${narrow.length} files pass` }
}
