import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from '@babel/core'
import { buildSync } from 'esbuild'
import { root } from './project.js'

const FOLDERS = {
  'linux x64': 'linux64',
  'darwin x64': 'osx',
  'darwin arm64': 'osx',
  'win32 x64': 'win64',
}

function findHermes() {
  const folder = FOLDERS[`${process.platform} ${process.arch}`]
  const name = process.platform === 'win32' ? 'hermes.exe' : 'hermes'
  const path = join(root, `node_modules/hermes-engine-cli/${folder}-bin`, name)
  return existsSync(path) ? path : undefined
}

/** The path of hermes-engine-cli's Hermes 0.12; undefined where it has none for this machine. */
export const hermes = findHermes()

export const NO_HERMES = `hermes-engine-cli has no binary for ${process.platform} ${process.arch}`

/** The options that make esbuild resolve imports as Metro does. */
export const REACT_NATIVE_RESOLUTION = {
  platform: 'neutral',
  conditions: ['react-native'],
  mainFields: ['react-native', 'browser', 'main'],
}

/** `script` put through React Native's Babel preset. */
export const lowerForHermes = (script, presetOptions) =>
  transformSync(script, {
    presets: [
      ['@react-native/babel-preset', { enableBabelRuntime: false, dev: false, ...presetOptions }],
    ],
    filename: 'bundle.js',
    cwd: root,
    configFile: false,
    compact: true,
  }).code

const loweredModules = new Map()

function lowerModule({ path }) {
  if (!loweredModules.has(path)) {
    const source = readFileSync(path, 'utf8')
    loweredModules.set(path, lowerForHermes(source, { disableImportExportTransform: true }))
  }
  return { contents: loweredModules.get(path) }
}

/**
 * Options for esbuild's `build` that lower each module on its own, as Metro does. Babel is slow, and
 * this way a module that many bundles share is lowered once.
 */
export const LOWERING_BY_MODULE = {
  plugins: [
    { name: 'lower', setup: (build) => build.onLoad({ filter: /\.[cm]?js$/ }, lowerModule) },
  ],
  // Hermes 0.12 has no block scope, which esbuild's own helpers would rely on.
  supported: { 'const-and-let': false },
}

/** One script that Hermes can run: resolved as for React Native, and put through its Babel preset. */
export function bundleForHermes(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'iife',
    ...REACT_NATIVE_RESOLUTION,
    // iconv-lite works without it.
    external: ['stream'],
    write: false,
  })
  return lowerForHermes(outputFiles[0].text)
}
