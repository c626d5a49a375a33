import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { root } from '../../scripts/lib/project.js'

test('repairText meets its targets in the quick form of its evaluation', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['scripts/repair/evaluate.js', '--quick'],
    { cwd: root, encoding: 'utf8' },
  )
  assert.equal(status, 0, stdout + stderr)
  assert.ok(Number(/As written +\d+ of (\d+)/.exec(stdout)[1]) >= 50_000)
})
