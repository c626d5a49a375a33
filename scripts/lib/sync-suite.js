// Copies the part of a public test suite that we run, from a folder or a git URL.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { fail } from './project.js'
import { copyOf, filesIn } from './suite-copy.js'

const GIT_URL = /^(\w+:\/\/|[\w.-]+@[\w.-]+:)/

function fetchSparsely(url, revision, patterns, folder) {
  const git = (...args) =>
    execFileSync('git', ['-C', folder, ...args], { encoding: 'utf8', stdio: 'pipe' }).trim()
  try {
    execFileSync('git', ['init', '--quiet', folder])
    // Some tests are bytes, whatever the user's settings say about line ends.
    git('config', 'core.autocrlf', 'false')
    git('remote', 'add', '--', 'origin', url)
    git('sparse-checkout', 'set', '--no-cone', ...patterns)
    git('fetch', '--quiet', '--depth=1', '--filter=blob:none', '--', 'origin', revision)
    git('checkout', '--quiet', 'FETCH_HEAD')
    return { folder, source: { from: url, commit: git('rev-parse', 'HEAD') } }
  } catch (error) {
    fail(`Could not fetch ${revision} from ${url}:\n${error.stderr || error.message}`)
  }
}

/**
 * The whole of a sync command. The source must have `suite.folders`, and may lack `otherFiles`.
 * Of the folders, only the files that `suite.isUsed` accepts are copied.
 */
export function syncSuite(suite) {
  const { from, commit, into } = parseArgs({
    options: {
      from: { type: 'string', default: suite.repository },
      commit: { type: 'string' },
      into: { type: 'string', default: suite.defaultCopy },
    },
  }).values
  if (commit && !GIT_URL.test(from)) fail('--commit needs a git URL: a folder is copied as it is')
  if (existsSync(into) && readdirSync(into).length > 0 && copyOf(suite, into).absence) {
    fail(`${into} holds something other than a copy of ${suite.name}, so it will not be replaced`)
  }

  const scratch = mkdtempSync(join(tmpdir(), `${suite.id}-sync-`))
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

  const { neverFetched = [], isUsed = () => true } = suite
  const paths = [...suite.folders, ...suite.otherFiles]
  const patterns = [...paths.map((path) => `/${path}`), ...neverFetched.map((glob) => `!${glob}`)]
  const { folder, source } = GIT_URL.test(from)
    ? fetchSparsely(from, commit ?? suite.commit, patterns, join(scratch, 'checkout'))
    : { folder: from, source: { from: resolve(from) } }
  const absent = paths.filter((path) => !existsSync(join(folder, path)))
  const absentFolder = suite.folders.find((path) => absent.includes(path))
  if (absentFolder) fail(`${from} has no ${absentFolder}/ folder`)

  // Gathered first, so that a source that cannot be read leaves the old copy whole.
  const staged = join(scratch, 'copy')
  const files = filesIn(folder, suite.folders)
  const used = files.filter((file) => isUsed(folder, file))
  for (const path of suite.folders) mkdirSync(join(staged, path), { recursive: true })
  for (const file of [...used, ...suite.otherFiles.filter((path) => !absent.includes(path))]) {
    cpSync(join(folder, file), join(staged, file), { dereference: true })
  }
  copyOf(suite, staged).writeSource(source)
  rmSync(into, { recursive: true, force: true })
  cpSync(staged, into, { recursive: true })

  console.log(`Copied ${copyOf(suite, into).describe()} into ${into}`)
  const unused = files.length - used.length
  if (unused > 0) console.log(`Left out ${unused} of ${files.length} files, which no run uses`)
  if (absent.length > 0) console.log(`Not in the source: ${absent.join(', ')}`)
}
