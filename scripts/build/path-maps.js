// The fields of package.json that say where each import path leads. See docs/architecture.md.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../lib/entries.js'
import { root } from '../lib/project.js'
import { OBJECT_ENTRY } from './object-entry.js'

/** It hands out the browser's own classes, so everywhere else its path leads to `encoding`. */
const BROWSER_ENTRY = 'encoding-browser'

export const outsideBrowsers = (entry) => (entry === BROWSER_ENTRY ? 'encoding' : entry)

export const builtEntry = (format, target, entry) =>
  `./dist/${format}/${target}/entries/${entry}.js`

function conditionsOf(entry) {
  const types = (format) => `./dist/${format}/types/entries/${entry}.d.ts`
  const built = (format, target) => builtEntry(format, target, outsideBrowsers(entry))
  const inBrowsers = builtEntry('esm', 'web', entry)
  return {
    // Bundlers that shake trees set this for `require` too, and so take one copy.
    module: {
      types: types('esm'),
      'react-native': built('esm', 'react-native'),
      browser: inBrowsers,
      node: built('esm', 'node'),
      default: built('esm', 'web'),
    },
    // Metro does not, and would take a second copy if `import` and `require` differed.
    'react-native': { types: types('cjs'), default: built('cjs', 'react-native') },
    // Jest with jsdom sets `browser` without being one, so it never gets the browser's classes.
    require: {
      types: types('cjs'),
      browser: built('cjs', 'web'),
      node: built('cjs', 'node'),
      default: built('cjs', 'web'),
    },
    default: {
      types: types('esm'),
      node: { browser: built('esm', 'web'), default: built('esm', 'node') },
      browser: inBrowsers,
      default: built('esm', 'web'),
    },
  }
}

/** Under `module`, a bundler's `require` would give a namespace, which cannot be assigned to. */
const { module: _, ...objectConditions } = conditionsOf(OBJECT_ENTRY)

/** An entry does something when imported if it has a statement that starts with a call. */
const hasSideEffects = (entry) =>
  /^\w+\(/m.test(readFileSync(join(root, `src/entries/${entry}.ts`), 'utf8'))

const forReactNative = (entry) => builtEntry('cjs', 'react-native', outsideBrowsers(entry))

const main = builtEntry('cjs', 'web', 'encoding')

export const pathMaps = {
  main,
  exports: {
    '.': conditionsOf('encoding'),
    './*': conditionsOf('*'),
    './*.js': conditionsOf('*'),
    [`./${BROWSER_ENTRY}`]: conditionsOf(BROWSER_ENTRY),
    [`./${BROWSER_ENTRY}.js`]: conditionsOf(BROWSER_ENTRY),
    [`./${OBJECT_ENTRY}`]: objectConditions,
    [`./${OBJECT_ENTRY}.js`]: objectConditions,
    './package.json': './package.json',
  },
  // These two are for resolvers that ignore `exports`.
  'react-native': {
    './': forReactNative('encoding'),
    [main]: forReactNative('encoding'),
    ...Object.fromEntries(entries.map((entry) => [`./${entry}.js`, forReactNative(entry)])),
  },
  browser: { [`./${BROWSER_ENTRY}.js`]: builtEntry('cjs', 'web', BROWSER_ENTRY) },
  sideEffects: [
    './dist/script/*',
    ...entries
      .filter(hasSideEffects)
      .flatMap((entry) => [`./${entry}.js`, builtEntry('*', '*', entry)]),
  ],
}
