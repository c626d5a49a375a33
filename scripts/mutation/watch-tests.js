// Loaded ahead of a test file. It ends the run at the first failure, and logs where each test starts.
import { appendFileSync } from 'node:fs'
import { afterEach, beforeEach } from 'node:test'

const { MUTANT_LOG } = process.env
const log = (entry) => MUTANT_LOG && appendFileSync(MUTANT_LOG, `\n${JSON.stringify(entry)}\n`)

let start
beforeEach(({ name }) => {
  globalThis.reachedMutants?.clear()
  log({ test: name })
  start = performance.now()
})

afterEach(({ name, error }) => {
  log({ took: performance.now() - start })
  if (!error) return
  console.error(`Failed: ${name}`)
  process.exit(1)
})
