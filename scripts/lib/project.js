import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The path of a command that a dev dependency provides. */
export const bin = (name) => join(root, 'node_modules/.bin', name)

export function fail(message) {
  console.error(message)
  process.exit(1)
}
