// The local copy of a public test suite, and its record of where it came from.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'

/** The files under each of a suite's `folders`, as paths in the suite. */
export const filesIn = (copy, folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(copy, folder), { recursive: true })
      .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
      .filter((file) => statSync(join(copy, file)).isFile())
      .toSorted(),
  )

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
