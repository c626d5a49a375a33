import { spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { manifest, root } from '../../scripts/lib/project.js'

export const COMMAND = join(root, manifest.bin['web-encoding'])

/** Runs it to its end. `stdout` is bytes and `stderr` text. */
export function webEncoding(args, input = '', cwd = undefined) {
  const result = spawnSync(process.execPath, [COMMAND, ...args], { input, cwd, maxBuffer: 1e9 })
  return { status: result.status, stdout: result.stdout, stderr: String(result.stderr) }
}

export const start = (args, cwd) => spawn(process.execPath, [COMMAND, ...args], { cwd })
