import { execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

/** Copies the working tree, or `paths` of it, with uncommitted changes and without what git ignores. */
export function copyCheckout(folder, ...paths) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...paths]
  for (const name of execFileSync('git', args, { cwd: root, encoding: 'utf8' }).split('\0')) {
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(folder, name))
  }
}
