import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { root } from '../../scripts/lib/project.js'
import { env } from '../support/project.js'
import { COMMAND, folderWith } from './command.js'

// Each folder has a listener that removes it at the exit.
process.setMaxListeners(0)

export const needsLinux = { skip: process.platform !== 'linux' && 'it needs Linux and bash' }

export const needsRoot = { skip: needsLinux.skip || (process.getuid() !== 0 && 'it needs root') }

export const needsTerminal = {
  skip: spawnSync('script', ['--version']).status !== 0 && "util-linux's script is not installed",
}

/** A script for Node to preload. That user is a member of group 50. */
export const AS_ANOTHER_USER = 'process.setgroups([50]), process.setgid(1234), process.setuid(1234)'

/** The path of a copy of the command, since another user may be unable to read the checkout. */
export function commandForAnyone() {
  const copy = folderWith({}).folder
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(copy, name), { recursive: true })
  }
  execFileSync('chmod', ['-R', 'a+rX', copy])
  return join(copy, relative(root, COMMAND))
}

/** Runs a bash script in a new folder that holds `files`. In the script, W is the command. */
export function shell(script, files = {}) {
  const { folder, listing, path } = folderWith(files)
  const { status, stdout, stderr } = spawnSync(
    'bash',
    ['-c', `unset npm_execpath; W() { "$NODE" "$COMMAND" "$@"; }; ${script}`],
    { cwd: folder, env: { ...env, NODE: process.execPath, COMMAND }, encoding: 'latin1' },
  )
  return { status, stdout, stderr, listing, path, read: (name) => readFileSync(path(name), 'utf8') }
}
