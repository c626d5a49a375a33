// Reads the lines that @exodus/test and our stand-in for it both print, one for each test.
const PASSED = /^✔ PASS /
const FAILED = /^(✖ FAIL|‼ FATAL) /
const SKIPPED = /^⏭ SKIP /

export function tally(output) {
  const count = (pattern) => output.split('\n').filter((line) => pattern.test(line)).length
  return { passed: count(PASSED), failed: count(FAILED), skipped: count(SKIPPED) }
}

/** Everything but the passes and @exodus/test's headings. */
export function printOutput(output) {
  for (const line of output.split('\n')) {
    if (line.trim() && !PASSED.test(line) && !/^(# |Engine: |All \d+ test|Total time)/.test(line)) {
      console.log(line)
    }
  }
}

function describe({ name, absence, ok, version, build, passed, failed, skipped }) {
  if (absence) return `${name.padEnd(17)}${ok ? '' : 'FAILED: required, but '}NOT RUN: ${absence}`
  const counts = [passed, failed, skipped].map((count) => String(count).padStart(8)).join('')
  return `${name.padEnd(17)}${version.padEnd(15)}${build.padEnd(14)}${counts}${ok ? '' : '  FAILED'}`
}

export function printTable(rows) {
  const columns = ['version', 'build', 'passed', 'failed', 'skipped']
  const heading = Object.fromEntries(columns.map((column) => [column, column]))
  console.log(`\n${describe({ ...heading, name: 'engine', ok: true })}`)
  for (const row of rows) console.log(describe(row))
}
