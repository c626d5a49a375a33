// Finds the engines on this machine. An environment variable, where set, names the binary to use.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join, resolve } from 'node:path'
import { hermes, NO_HERMES } from './hermes.js'
import { root } from './project.js'

const PACKAGES = join(root, 'test/engines/node_modules')
const INSTALL = 'run `npm ci --prefix test/engines`'
const INSTALL_ON_LINUX = `${INSTALL} on x64 Linux`
const INSTALL_PROGRAMS = 'run `npm run engines:install`'

/** Where `npm run engines:install` puts an engine. */
export const programFolder = (name) => join(root, '.build/programs', name)

/** `require` for the packages of test/engines. */
export const requireEnginePackage = createRequire(join(root, 'test/engines/package.json'))

const firstThatExists = (paths) => paths.find((path) => existsSync(path))

const onPath = (...commands) =>
  commands.flatMap((command) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => resolve(folder, command)),
  )

/** `file` in each of a package's platform packages, of which npm installs those that fit. */
function inPlatformPackages(name, file) {
  const manifest = join(PACKAGES, name, 'package.json')
  if (!existsSync(manifest)) return []
  const { optionalDependencies } = JSON.parse(readFileSync(manifest, 'utf8'))
  return Object.keys(optionalDependencies).map((platform) => join(PACKAGES, platform, file))
}

function find(variable, candidates, advice) {
  const named = process.env[variable]
  const path = firstThatExists(named ? [resolve(named)] : candidates)
  if (path) return { path }
  if (named) return { absence: `${variable} names ${named}, which does not exist` }
  return { absence: `${advice ? `${advice}, or ` : ''}set ${variable} to its binary` }
}

function findNode(major) {
  const running = parseInt(process.versions.node) === major ? [process.execPath] : []
  const installed = join(programFolder(`node${major}`), 'bin/node')
  return find(`NODE_${major}`, [...running, installed], INSTALL_PROGRAMS)
}

function findBrowser(variable, candidates, debianPackage) {
  if (!existsSync(join(PACKAGES, 'puppeteer-core'))) return { absence: `${INSTALL} for its driver` }
  return find(variable, candidates, `install it (Debian: ${debianPackage})`)
}

const macApp = (app, file) => `/Applications/${app}.app/Contents/MacOS/${file}`

/** For each engine, `{ path }` or `{ absence }`, which says how to get it. */
export const engines = {
  node10: findNode(10),
  node18: findNode(18),
  node20: findNode(20),
  node24: findNode(24),
  node26: findNode(26),
  bun: find('BUN', [...inPlatformPackages('bun', 'bin/bun'), ...onPath('bun')], INSTALL),
  'bun1.1': find('BUN_1_1', [join(PACKAGES, 'bun-1.1/bin/bun')], INSTALL_ON_LINUX),
  'bun1.2': find('BUN_1_2', [join(PACKAGES, 'bun-1.2/bin/bun')], INSTALL_ON_LINUX),
  deno: find('DENO', [...inPlatformPackages('deno', 'deno'), ...onPath('deno')], INSTALL),
  'deno2.5': find('DENO_2_5', [join(PACKAGES, 'deno-2.5/deno')], INSTALL_ON_LINUX),
  hermes: hermes ? { path: hermes } : { absence: NO_HERMES },
  hermesV1: find('HERMES_V1', []),
  hermes260318099: find('HERMES_260318099', []),
  chromium: findBrowser(
    'CHROMIUM',
    [
      ...onPath('chromium', 'chromium-browser', 'google-chrome'),
      macApp('Google Chrome', 'Google Chrome'),
    ],
    'chromium',
  ),
  firefox: findBrowser(
    'FIREFOX',
    [...onPath('firefox-esr', 'firefox'), macApp('Firefox', 'firefox')],
    'firefox-esr',
  ),
  jsc: find(
    'JSC',
    [
      ...onPath('jsc'),
      '/System/Library/Frameworks/JavaScriptCore.framework/Versions/A/Helpers/jsc',
    ],
    'install it (Debian: libjavascriptcoregtk-4.0-bin)',
  ),
  quickjs: find(
    'QUICKJS',
    [join(programFolder('quickjs'), 'bin/qjs'), ...onPath('qjs')],
    INSTALL_PROGRAMS,
  ),
  workerd: find('WORKERD', inPlatformPackages('workerd', 'bin/workerd'), INSTALL),
}

// jsc cannot tell its version, but the package that it came in can.
const versionCommand = (name, path) =>
  name === 'jsc' ? ['dpkg-query', ['-Wf', '${Version}', jscPackage(path)]] : [path, ['--version']]

// The status is ignored: qjs has no --version, and gives its version as it refuses the flag.
const output = (command, args) => spawnSync(command, args, { encoding: 'utf8' }).stdout

const jscPackage = (path) => output('dpkg-query', ['-S', path]).split(':')[0]

/** The version of an engine that is present. */
export function versionOf(name) {
  try {
    const text = output(...versionCommand(name, engines[name].path))
    // Hermes gives LLVM's version before its own.
    return text.replace(/^.*release version/s, '').match(/\d+(-\d\d-\d\d|(\.\d+)+)/)[0]
  } catch {
    return 'unknown'
  }
}
