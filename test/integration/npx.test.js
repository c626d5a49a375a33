import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { createProject, packTarball } from '../support/project.js'

const tarball = packTarball()

function convert(project, ...npxArguments) {
  const args = [...npxArguments, '-f', 'shift_jis']
  const { stdout, stderr } = project.spawn('npx', args, { input: Uint8Array.of(0x82, 0xa0) })
  assert.equal(stdout, 'あ', stderr)
}

test('npx picks the command from the package alone, with nothing installed', () => {
  const project = createProject()
  // Its own cache, as npx would leave an installation in the user's for every run.
  convert(project, '--yes', `--cache=${join(project.folder, 'cache')}`, `file:${tarball}`)
})

test('once installed, the command has both of its names', () => {
  const project = createProject()
  project.install('--no-audit', tarball)
  // Without these flags, a missing name would be fetched from the registry.
  for (const name of ['web-encoding-polyfill', 'web-encoding']) {
    convert(project, '--offline', '--yes=false', name)
  }
})
