// For runtimes that resolve the package themselves, as they do for users.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { bin } from '../lib/project.js'
import { execute } from './execute.js'

export const withExodusTest =
  (command) =>
  async ({ path, files, env }) => {
    // @exodus/test starts whatever has that name on PATH.
    const folder = mkdtempSync(join(tmpdir(), 'engine-'))
    symlinkSync(path, join(folder, command))
    try {
      const args = [bin('exodus-test'), `--engine=${command}:pure`, '--no-colors', ...files]
      const PATH = folder + delimiter + process.env.PATH
      return execute(process.execPath, args, { ...env, PATH })
    } finally {
      rmSync(folder, { recursive: true })
    }
  }

/** A line of TAP as @exodus/test would print it. */
const fromTap = (line) =>
  line
    .replace(/^ *not ok \d+ - /, '✖ FAIL ')
    .replace(/^ *ok \d+ - (.*) # SKIP ?/, '⏭ SKIP $1: ')
    .replace(/^ *ok \d+ - /, '✔ PASS ')

/** Whether a line of TAP is a test's result, and not that of the suite around it. */
const isResult = (line, at, lines) =>
  /^ *(not )?ok \d/.test(line) && !/^ +1\.\.\d/.test(lines[at - 1])

/** Runs the runtime's own test runner, which `args` must make print TAP. */
export const withOwnRunner =
  (args) =>
  async ({ path, files, env }) => {
    const quiet = { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' }
    const { output, ok } = execute(path, [...args, ...files], { ...env, ...quiet })
    const lines = output.split('\n')
    const results = lines.filter(isResult).map(fromTap)
    return { output: [...results, ...(ok ? [] : lines)].join('\n'), ok }
  }
