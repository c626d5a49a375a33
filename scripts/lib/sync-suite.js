// Copies the part of a public test suite that we run, from a folder or a git URL.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { fail } from './project.js'
import { copyOf } from './suite-copy.js'

const GIT_URL = /^(\w+:\/\/|[\w.-]+@[\w.-]+:)/

function fetchSparsely(url, revision, paths, folder) {
  const git = (...args) =>
    execFileSync('git', ['-C', folder, ...args], { encoding: 'utf8', stdio: 'pipe' }).trim()
  try {
    execFileSync('git', ['init', '--quiet', folder])
    // Some tests are bytes, whatever the user's settings say about line ends.
    git('config', 'core.autocrlf', 'false')
    git('remote', 'add', '--', 'origin', url)
    git('sparse-checkout', 'set', '--no-cone', ...paths.map((path) => `/${path}`))
    git('fetch', '--quiet', '--depth=1', '--filter=blob:none', '--', 'origin', revision)
    git('checkout', '--quiet', 'FETCH_HEAD')
    return { folder, source: { from: url, commit: git('rev-parse', 'HEAD') } }
  } catch (error) {
    fail(`Could not fetch ${revision} from ${url}:\n${error.stderr || error.message}`)
  }
}

/** The whole of a sync command. The source must have `suite.folders`, and may lack `otherFiles`. */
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

  const paths = [...suite.folders, ...suite.otherFiles]
  const { folder, source } = GIT_URL.test(from)
    ? fetchSparsely(from, commit ?? suite.commit, paths, join(scratch, 'checkout'))
    : { folder: from, source: { from: resolve(from) } }
  const absent = paths.filter((path) => !existsSync(join(folder, path)))
  const absentFolder = suite.folders.find((path) => absent.includes(path))
  if (absentFolder) fail(`${from} has no ${absentFolder}/ folder`)

  // Gathered first, so that a source that cannot be read leaves the old copy whole.
  const staged = join(scratch, 'copy')
  for (const path of paths.filter((path) => !absent.includes(path))) {
    cpSync(join(folder, path), join(staged, path), { recursive: true, dereference: true })
  }
  copyOf(suite, staged).writeSource(source)
  rmSync(into, { recursive: true, force: true })
  cpSync(staged, into, { recursive: true })

  console.log(`Copied ${copyOf(suite, into).describe()} into ${into}`)
  if (absent.length > 0) console.log(`Not in the source: ${absent.join(', ')}`)
}
