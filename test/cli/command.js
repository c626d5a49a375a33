import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { manifest, root } from '../../scripts/lib/project.js'
import { createProject, env } from '../support/project.js'

export const COMMAND = join(root, manifest.bin['web-encoding'])

/** Runs it to its end. `stdout` is bytes and `stderr` text. */
export function webEncoding(args, input = '', cwd = undefined) {
  const result = spawnSync(process.execPath, [COMMAND, ...args], {
    input,
    cwd,
    env,
    maxBuffer: 1e9,
  })
  return { status: result.status, stdout: result.stdout, stderr: String(result.stderr) }
}

/** What it writes, as bytes. It must succeed, and say nothing on standard error. */
export function outputOf(args, input, cwd) {
  const { status, stdout, stderr } = webEncoding(args, input, cwd)
  assert.deepEqual([stderr, status], ['', 0], args.join(' '))
  return stdout
}

export function assertFails(status, args, input, message, cwd) {
  const result = webEncoding(args, input, cwd)
  assert.match(result.stderr, message)
  assert.equal(result.status, status)
}

export const start = (args, cwd) => spawn(process.execPath, [COMMAND, ...args], { cwd, env })

export function folderWith(files) {
  const { folder, write } = createProject()
  write(files)
  const listing = () =>
    readdirSync(folder)
      .filter((name) => name !== 'package.json')
      .sort()
  return { folder, listing, path: (name) => join(folder, name) }
}

/** It must succeed, with `message` on standard error. Returns what it writes, as bytes. */
export function outputWith(message, args, input, cwd) {
  const { status, stdout, stderr } = webEncoding(args, input, cwd)
  assert.match(stderr, message)
  assert.equal(status, 0)
  return stdout
}
