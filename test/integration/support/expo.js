// Expo apps, built by Expo's own command with no configuration of ours.
import { copyFileSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { engines } from '../../../scripts/lib/engines.js'
import { createApp } from './app.js'
import { sourcesOf } from '../../../scripts/lib/source-map.js'
import { toolsFolder } from './tools.js'

export const expoFolder = join(toolsFolder, 'expo')
export const expo54Folder = join(expoFolder, 'sdk-54')

/** The newest Expo and Metro refuse Node 20. */
export const node24 = engines.node24.path
export const NO_NODE_24 = `there is no Node 24: ${engines.node24.absence}`

/** Hard links where the file system allows them, as there are tens of thousands of files. */
function mirror(source, target) {
  mkdirSync(target, { recursive: true })
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    if (entry.name === '.bin' || entry.name === '.package-lock.json') continue
    const paths = [source, target].map((folder) => join(folder, entry.name))
    if (entry.isDirectory()) mirror(...paths)
    else linkOrCopy(...paths)
  }
}

function linkOrCopy(source, target) {
  try {
    linkSync(source, target)
  } catch {
    copyFileSync(source, target)
  }
}

/** An app with the packed tarball and the packages that are installed in `folder`. */
export function createExpoApp(folder) {
  const app = createApp()
  // Not a symbolic link, since Metro and Jest treat what lies outside the project differently.
  mirror(join(folder, 'node_modules'), join(app.folder, 'node_modules'))
  // It stands for the home and temporary folders, so that settings and caches go with the app.
  mkdirSync(join(app.folder, '.home'))
  return app
}

/** Runs `expo export` on `main`. Gives the bundle's code and the files in it. */
export function exportWithExpo(app, main, platform) {
  const { devDependencies: dependencies } = JSON.parse(
    readFileSync(join(expoFolder, 'package.json'), 'utf8'),
  )
  app.write({ 'package.json': JSON.stringify({ name: 'app', main, dependencies }) })
  const args = ['export', '--platform', platform, '--source-maps', '--no-bytecode']
  const { status, stdout, stderr } = app.spawn(node24, ['node_modules/expo/bin/cli', ...args], {
    env: {
      PATH: process.env.PATH,
      HOME: join(app.folder, '.home'),
      TMPDIR: join(app.folder, '.home'),
      CI: '1',
      EXPO_OFFLINE: '1',
      EXPO_NO_TELEMETRY: '1',
    },
  })
  if (status !== 0) throw new Error(`expo ${args.join(' ')}\n${stdout}${stderr}`)

  const output = join(app.folder, 'dist/_expo/static/js', platform)
  const bundle = join(
    output,
    readdirSync(output).find((name) => /^(index|entry)-.*\.js$/.test(name)),
  )
  const files = sourcesOf(JSON.parse(readFileSync(`${bundle}.map`, 'utf8')))
  return { code: readFileSync(bundle, 'utf8'), files }
}

// What a phone gives a bundle, so that React Native's and Expo's own start-up code can run. Every
// native module accepts every call, and where a string is wanted it is an empty JSON object.
// Only the microtask queue does its job, since promises depend on it.
export const NATIVE_SIDE = `
  var later = setTimeout
  function anything() {
    return new Proxy(function () {}, {
      apply: anything,
      get: function (target, key) {
        if (key === 'queueMicrotask') return function (task) { later(task, 0) }
        if (key === Symbol.toPrimitive) return function () { return '{}' }
        return key === 'then' || key === 'prototype' ? target[key] : anything()
      },
    })
  }
  var nativeModuleProxy = anything(), nativeFabricUIManager = anything(), expo = anything()
  var RN$Bridgeless = true, RN$registerCallableModule = anything(), nativeLoggingHook = print
`
