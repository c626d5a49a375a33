// The two ways to install without a registry, each with the package's own scripts running.
import assert from 'node:assert/strict'
import { readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { copyCheckout } from '../../scripts/lib/checkout.js'
import { root } from '../../scripts/lib/project.js'
import { filesIn } from '../../scripts/lib/suite-copy.js'
import { createProject, NPM } from '../support/project.js'

const SLOW = { timeout: 600_000 }
const MOST_BYTES = 4_000_000

function assertDecodes(project) {
  const code =
    "new (require('web-encoding-polyfill').TextDecoder)('sjis').decode(Buffer.of(130, 160))"
  assert.equal(project.run(process.execPath, '--print', code), 'あ')
}

test('installs from a git URL, building itself', SLOW, () => {
  const source = createProject()
  copyCheckout(source.folder)
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  source.run('git', 'init')
  source.run('git', 'add', '.')
  source.run('git', ...identity, 'commit', '-m', 'Test')

  const project = createProject()
  project.install(`git+${pathToFileURL(source.folder)}`)
  assertDecodes(project)
})

test('a tarball installs in under 4 MB, with no script to warn of', SLOW, () => {
  const source = createProject()
  copyCheckout(source.folder)
  symlinkSync(join(root, 'node_modules'), join(source.folder, 'node_modules'), 'junction')
  const tarball = source.npm('pack', '--silent').split('\n').at(-1)
  const manifestIn = (folder) => readFileSync(join(folder, 'package.json'), 'utf8')
  assert.equal(manifestIn(source.folder), manifestIn(root), 'Packing changed package.json')

  const project = createProject()
  const [npm, ...args] = [...NPM, 'install', '--prefer-offline', join(source.folder, tarball)]
  const { status, stderr } = project.spawn(npm, args)
  assert.equal(status, 0, stderr)
  assert.doesNotMatch(stderr, /script/)
  assertDecodes(project)

  const installed = join(project.folder, 'node_modules/web-encoding-polyfill')
  assert.equal(JSON.parse(manifestIn(installed)).scripts.prepare, undefined)
  const sizes = filesIn(installed, ['.']).map((file) => statSync(join(installed, file)).size)
  const bytes = sizes.reduce((sum, size) => sum + size)
  assert.ok(bytes < MOST_BYTES, `${bytes} bytes`)
})
