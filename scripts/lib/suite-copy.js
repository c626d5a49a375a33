// The local copy of a public test suite, and its record of where it came from.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** `id` is the suite's npm script. The copy is the suite's usual one, unless `folder` is given. */
export function copyOf({ id, name, defaultCopy }, folder = defaultCopy) {
  const record = join(folder, `${id}-source.json`)
  const sync = `npm run ${id}:sync`
  return {
    /** If there is no copy, how to get one. */
    absence: existsSync(record)
      ? undefined
      : `There is no copy of ${name}. Get one with \`${sync}\`, or offline with \`${sync} -- --from FOLDER\``,

    writeSource: (source) => writeFileSync(record, JSON.stringify(source, null, 2) + '\n'),

    describe() {
      const { from, commit } = JSON.parse(readFileSync(record, 'utf8'))
      return `${name} from ${commit ? `${from} at ${commit}` : `the folder ${from}`}`
    },
  }
}
