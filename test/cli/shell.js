import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { env } from '../support/project.js'
import { COMMAND, folderWith } from './command.js'

// Each folder has a listener that removes it at the exit.
process.setMaxListeners(0)

export const needsLinux = { skip: process.platform !== 'linux' && 'it needs Linux and bash' }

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
