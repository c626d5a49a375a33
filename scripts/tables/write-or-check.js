import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail, root } from '../lib/project.js'

/** Writes a generated file, or with `onlyChecks` fails if the one in the project differs. */
export function writeOrCheck(path, source, onlyChecks) {
  const file = join(root, path)
  if (!onlyChecks) {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, source)
    console.log(`Wrote ${path}.`)
  } else if (existsSync(file) && readFileSync(file, 'utf8') === source) {
    console.log(`${path} matches a fresh generation.`)
  } else fail(`${path} differs from a fresh generation`)
}
