// Evaluates an implementation inside a window, so that its classes belong to that realm.
import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/lib/project.js'
import { GLOBALS } from '../settings.js'

const require = createRequire(import.meta.url)

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'cjs',
    platform: 'neutral',
    external: ['node:*'],
    write: false,
  }).outputFiles[0].text

function removeNatives(window) {
  delete window.WebAssembly
  for (const name of ['isWellFormed', 'toWellFormed']) delete window.String.prototype[name]
}

/** Node's classes cannot be loaded again in a window, so it must expect their realm instead. */
function adoptNodeRealm(window) {
  for (const name of ['Error', 'TypeError', 'RangeError', 'Uint8Array']) {
    window[name] = globalThis[name]
  }
}

export function createInstaller({ source, removesNatives, isOfNodeRealm }) {
  const code = bundle(source)
  return (window) => {
    const { Memory } = (window.WebAssembly ??= WebAssembly)
    for (const name of GLOBALS) delete window[name]
    if (removesNatives) removeNatives(window)
    if (isOfNodeRealm) adoptNodeRealm(window)

    const module = {}
    window.eval(`(function (module, require) {'use strict';${code}\n})`)(module, require)
    for (const name of GLOBALS) {
      const value = module.exports[name]
      if (!(value instanceof (isOfNodeRealm ? Function : window.Function))) {
        throw new Error(`${name} does not come from the implementation under test`)
      }
      Object.defineProperty(window, name, { value, writable: true, configurable: true })
    }
    window.encodeLegacy = module.exports.encodeLegacy

    // WPT gets its SharedArrayBuffer from Memory. With only that, nothing can be compiled.
    window.WebAssembly ??= { Memory }
  }
}
