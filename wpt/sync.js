// `npm run wpt:sync -- [--from FOLDER|GIT_URL] [--commit SHA] [--into FOLDER]`
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { fail } from '../scripts/lib/project.js'
import { DEFAULT_COPY, describeSource, hasCopy, writeSource } from './lib/copy.js'
import { COMMIT, OTHER_FILES, REPOSITORY, TEST_FOLDERS } from './upstream.js'

const PATHS = [...TEST_FOLDERS, ...OTHER_FILES]

const { from, commit, into } = parseArgs({
  options: {
    from: { type: 'string', default: REPOSITORY },
    commit: { type: 'string' },
    into: { type: 'string', default: DEFAULT_COPY },
  },
}).values

const scratch = mkdtempSync(join(tmpdir(), 'wpt-sync-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

function fetchSparsely(url, revision) {
  const folder = join(scratch, 'checkout')
  const git = (...args) =>
    execFileSync('git', ['-C', folder, ...args], { encoding: 'utf8', stdio: 'pipe' }).trim()
  try {
    execFileSync('git', ['init', '--quiet', folder])
    // The vector pages are bytes, whatever the user's settings say about line ends.
    git('config', 'core.autocrlf', 'false')
    git('remote', 'add', '--', 'origin', url)
    git('sparse-checkout', 'set', '--no-cone', ...PATHS.map((path) => `/${path}`))
    git('fetch', '--quiet', '--depth=1', '--filter=blob:none', '--', 'origin', revision)
    git('checkout', '--quiet', 'FETCH_HEAD')
    return { folder, source: { from: url, commit: git('rev-parse', 'HEAD') } }
  } catch (error) {
    fail(`Could not fetch ${revision} from ${url}:\n${error.stderr || error.message}`)
  }
}

function openSource() {
  if (/^(\w+:\/\/|[\w.-]+@[\w.-]+:)/.test(from)) return fetchSparsely(from, commit ?? COMMIT)
  if (commit) fail('--commit needs a git URL: a folder is copied as it is')
  return { folder: from, source: { from: resolve(from) } }
}

if (existsSync(into) && readdirSync(into).length > 0 && !hasCopy(into)) {
  fail(`${into} holds something other than a copy of WPT, so it will not be replaced`)
}

const { folder, source } = openSource()
const absent = PATHS.filter((path) => !existsSync(join(folder, path)))
const absentFolder = TEST_FOLDERS.find((path) => absent.includes(path))
if (absentFolder) fail(`${from} has no ${absentFolder}/ folder`)

// Gathered first, so that a source that cannot be read leaves the old copy whole.
const staged = join(scratch, 'copy')
for (const path of PATHS.filter((path) => !absent.includes(path))) {
  cpSync(join(folder, path), join(staged, path), { recursive: true, dereference: true })
}
writeSource(staged, source)
rmSync(into, { recursive: true, force: true })
cpSync(staged, into, { recursive: true })

console.log(`Copied WPT from ${describeSource(into)} into ${into}`)
if (absent.length > 0) console.log(`Not in the source: ${absent.join(', ')}`)
