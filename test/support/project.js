// A user's project, outside the checkout, with the package installed in it.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { root } from '../../scripts/lib/project.js'
import { isWindows } from './platform.js'

const OF_THIS_RUN =
  /^(NODE_OPTIONS|FORCE_COLOR|NODE_TEST|EXODUS_TEST|npm_(?!config_(registry|cache)))/

/**
 * A user's shell, which has neither this test run's settings nor npm's.
 * Tests read what tools print, and many tools colour it wherever `CI` is set.
 */
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name))),
  NO_COLOR: '1',
}

// On Windows `npm` is a batch file, which only a shell can start.
export const NPM = isWindows
  ? [process.execPath, join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')]
  : ['npm']

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'web-encoding-')))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function createProject() {
  const folder = temporaryFolder()
  const project = {
    folder,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), content)
      }
    },
    spawn: (command, args, options) =>
      spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', ...options }),
    /** Its output; throws, with all it printed, unless it succeeds. */
    run(command, ...args) {
      const { status, stdout, stderr, error } = project.spawn(command, args)
      if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
      return stdout.trim()
    },
    npm: (...args) => project.run(...NPM, ...args),
    install: (...specs) => project.npm('install', '--prefer-offline', ...specs),
  }
  project.write({ 'package.json': '{ "private": true }' })
  return project
}

/** Adds the optional peer that base58check and wif need outside Node. */
export function addHashes({ folder }) {
  const path = 'node_modules/@noble/hashes'
  cpSync(join(root, path), join(folder, path), { recursive: true })
}

/** Packs what is built, without building again under the tests that are reading it. */
export function packTarball() {
  const folder = temporaryFolder()
  const [npm, ...args] = [
    ...NPM,
    'pack',
    '--ignore-scripts',
    '--silent',
    '--pack-destination',
    folder,
  ]
  return join(folder, execFileSync(npm, args, { cwd: root, env, encoding: 'utf8' }).trim())
}
