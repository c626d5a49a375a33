// The local copy of WPT, and its record of where it came from.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/lib/project.js'

export const DEFAULT_COPY = join(root, 'wpt/vendor')

export const NO_COPY =
  'There is no copy of web-platform-tests. Get one with `npm run wpt:sync`, or offline with `npm run wpt:sync -- --from FOLDER`'

const recordOf = (copy) => join(copy, 'wpt-source.json')

export const hasCopy = (copy = DEFAULT_COPY) => existsSync(recordOf(copy))

export const writeSource = (copy, source) =>
  writeFileSync(recordOf(copy), JSON.stringify(source, null, 2) + '\n')

export function describeSource(copy) {
  const { from, commit } = JSON.parse(readFileSync(recordOf(copy), 'utf8'))
  return commit ? `${from} at ${commit}` : `the folder ${from}`
}
