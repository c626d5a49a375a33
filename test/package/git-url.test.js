import assert from 'node:assert/strict'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { root } from '../../scripts/lib/project.js'
import { createProject } from '../support/project.js'

test('installs from a git URL, building itself', { timeout: 600_000 }, () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const source = createProject()
  const files = source.run(
    'git',
    '-C',
    root,
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of files.split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(source.folder, file))
  }
  source.run('git', 'init')
  source.run('git', 'add', '.')
  source.run(
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Test',
  )

  const project = createProject()
  project.install(`git+${pathToFileURL(source.folder)}`)
  const code =
    "new (require('web-encoding-polyfill').TextDecoder)('sjis').decode(Buffer.of(130, 160))"
  assert.equal(project.run(process.execPath, '--print', code), 'あ')
})
