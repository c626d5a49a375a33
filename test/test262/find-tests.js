// Reads each test and its front matter: https://github.com/tc39/test262/blob/main/INTERPRETING.md
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TEST_FOLDERS } from './upstream.js'

const MODES_BY_FLAG = { onlyStrict: ['strict'], noStrict: ['sloppy'] }

/** A YAML list, written on one line or with dashes. */
function listIn(frontMatter, key) {
  const [, items = ''] = new RegExp(`^${key}:(.*(\\n +.*)*)`, 'm').exec(frontMatter) ?? []
  return items.match(/\w[\w./-]*/g) ?? []
}

function readTest(copy, file) {
  const read = (path) => ({ path, code: readFileSync(join(copy, path), 'utf8') })
  const script = read(file)
  const frontMatter = /\/\*---(.*?)---\*\//s.exec(script.code)?.[1] ?? ''
  const flags = listIn(frontMatter, 'flags')
  const includes = ['assert.js', 'sta.js', ...listIn(frontMatter, 'includes')]
  return {
    file,
    script,
    harness: includes.map((name) => read(`harness/${name}`)),
    features: listIn(frontMatter, 'features'),
    modes: flags.map((flag) => MODES_BY_FLAG[flag]).find(Boolean) ?? ['sloppy', 'strict'],
    // Run as a plain script, such a test could pass without proving anything.
    unsupported: [
      ...flags.filter((flag) => !MODES_BY_FLAG[flag] && flag !== 'generated'),
      ...(frontMatter.match(/^negative(?=:)/m) ?? []),
    ],
  }
}

export const findTests = (copy) =>
  TEST_FOLDERS.flatMap((folder) =>
    readdirSync(join(copy, folder), { recursive: true })
      .filter((name) => name.endsWith('.js') && !name.includes('_FIXTURE'))
      .toSorted()
      .map((name) => readTest(copy, `${folder}/${name}`)),
  )
