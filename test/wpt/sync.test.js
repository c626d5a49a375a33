import assert from 'node:assert/strict'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { root } from '../../scripts/lib/project.js'
import { ATOB_FOLDER, WPT } from '../../wpt/upstream.js'
import { createProject } from '../support/project.js'
import { CRASH_TESTS, HELPERS, TESTS, UNUSED, VECTOR_PAGES, within } from './kinds-of-file.js'

const SLOW = { timeout: 60_000 }

function createUpstream() {
  const project = createProject()
  project.write({
    'upstream/encoding/a.any.js': 'first',
    [`upstream/${ATOB_FOLDER}/c.any.js`]: '',
    'upstream/common/sab.js': 'helper',
    'upstream/common/other.js': 'unwanted',
    'upstream/css/b.html': 'unwanted',
  })
  const sync = (...args) =>
    project.spawn(process.execPath, [join(root, 'wpt/sync.js'), '--into=copy', ...args])
  const git = (...args) =>
    project.run('git', '-C', 'upstream', '-c', 'user.name=t', '-c', 'user.email=t@test', ...args)
  return {
    ...project,
    url: pathToFileURL(join(project.folder, 'upstream')).href,
    sync,
    git,
    read(name) {
      const path = join(project.folder, 'copy', name)
      return existsSync(path) ? readFileSync(path, 'utf8') : undefined
    },
    commit() {
      git('init')
      git('config', 'uploadpack.allowFilter', 'true')
      git('add', '.')
      git('commit', '--no-gpg-sign', '-m', 'Change')
      return git('rev-parse', 'HEAD')
    },
  }
}

function assertCopied({ read }, { status, stderr }, source) {
  assert.equal(status, 0, stderr)
  const names = ['encoding/a.any.js', 'common/sab.js', 'common/other.js', 'css/b.html']
  assert.deepEqual(names.map(read), ['first', 'helper', undefined, undefined])
  assert.deepEqual(JSON.parse(read('wpt-source.json')), source)
}

test('replaces the copy from a folder, and names what that lacks', SLOW, () => {
  const upstream = createUpstream()
  upstream.write({ 'copy/wpt-source.json': '{}', 'copy/encoding/stale.any.js': '' })
  const result = upstream.sync('--from=upstream')
  assertCopied(upstream, result, { from: join(upstream.folder, 'upstream') })
  assert.equal(upstream.read('encoding/stale.any.js'), undefined)
  assert.match(result.stdout, /Not in the source: .*interfaces\/encoding.idl/)
})

test('fetches the commit that is asked for from a git URL, not the newest', SLOW, () => {
  const upstream = createUpstream()
  const commit = upstream.commit()
  upstream.write({ 'upstream/encoding/a.any.js': 'second' })
  upstream.commit()
  const result = upstream.sync('--from', upstream.url, '--commit', commit)
  assertCopied(upstream, result, { from: upstream.url, commit })
})

for (const source of ['a folder', 'a git URL']) {
  test(`copies tests, vectors and helpers from ${source}, and nothing else`, SLOW, () => {
    const upstream = createUpstream()
    const wanted = { ...TESTS, ...VECTOR_PAGES, ...HELPERS }
    upstream.write(within('upstream/encoding', { ...wanted, ...UNUSED }))
    const { status, stdout, stderr } =
      source === 'a folder'
        ? upstream.sync('--from=upstream')
        : upstream.sync('--from', upstream.url, '--commit', upstream.commit())
    assert.equal(status, 0, stderr)
    const isCopied = (name) => upstream.read(`encoding/${name}`) !== undefined
    assert.deepEqual(Object.keys({ ...wanted, ...UNUSED }).filter(isCopied), Object.keys(wanted))
    assert.match(stdout, /Left out \d+ of \d+ files/)
  })
}

test('does not even download crash tests', SLOW, () => {
  const upstream = createUpstream()
  for (const name of Object.keys(CRASH_TESTS)) {
    upstream.write({ [`upstream/encoding/${name}`]: 'withheld' })
  }
  const commit = upstream.commit()
  // They share one blob. Without it, the server fails a request for any of them.
  const blob = upstream.git('rev-parse', `HEAD:encoding/${Object.keys(CRASH_TESTS)[0]}`)
  rmSync(join(upstream.folder, 'upstream/.git/objects', blob.slice(0, 2), blob.slice(2)))
  const result = upstream.sync('--from', upstream.url, '--commit', commit)
  assertCopied(upstream, result, { from: upstream.url, commit })
})

test('keeps the old copy when the source lacks the pinned commit or the tests', SLOW, () => {
  const upstream = createUpstream()
  upstream.commit()
  upstream.sync('--from=upstream')
  for (const [from, message] of [
    [upstream.url, `Could not fetch ${WPT.commit}`],
    ['upstream/css', 'has no encoding/ folder'],
  ]) {
    const { status, stderr } = upstream.sync('--from', from)
    assert.equal(status, 1)
    assert.ok(stderr.includes(message), stderr)
    assert.equal(upstream.read('encoding/a.any.js'), 'first')
  }
})

test('does not replace a folder that is not a copy', SLOW, () => {
  const upstream = createUpstream()
  upstream.write({ 'copy/notes.txt': 'mine' })
  assert.equal(upstream.sync('--from=upstream').status, 1)
  assert.equal(upstream.read('notes.txt'), 'mine')
})
