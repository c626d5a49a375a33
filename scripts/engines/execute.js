import { spawnSync } from 'node:child_process'
import { root } from '../lib/project.js'

/** In milliseconds. Only a hang takes this long. */
export const TIMEOUT = 600_000

/** Runs a command to its end: all that it printed, and whether it succeeded. */
export function execute(command, args, env) {
  const { stdout, stderr, status, signal, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: TIMEOUT,
  })
  return { output: [stdout, stderr, error, signal].join('\n'), ok: status === 0 }
}
