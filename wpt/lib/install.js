// Evaluates an implementation inside a window, so that its classes belong to that realm.
import { realmLoader } from '../../scripts/lib/realm-loader.js'
import { globalsOf } from '../settings.js'

function removeBuiltIns(window) {
  delete window.WebAssembly
  for (const name of ['isWellFormed', 'toWellFormed']) delete window.String.prototype[name]
  delete window.Uint8Array.fromBase64
  delete window.Uint8Array.prototype.toBase64
}

/** Node's classes cannot be loaded again in a window, so it must expect their realm instead. */
function adoptNodeRealm(window) {
  for (const name of ['Error', 'TypeError', 'RangeError', 'Uint8Array']) {
    window[name] = globalThis[name]
  }
}

export function createInstaller(setting) {
  const { source, removesBuiltIns, isOfNodeRealm } = setting
  const globals = globalsOf(setting)
  const load = realmLoader(source)
  return (window) => {
    const { Memory } = (window.WebAssembly ??= WebAssembly)
    for (const name of globals) delete window[name]
    if (removesBuiltIns) removeBuiltIns(window)
    if (isOfNodeRealm) adoptNodeRealm(window)

    const loaded = load((code) => window.eval(code))
    for (const name of globals) {
      const value = loaded[name]
      if (!(value instanceof (isOfNodeRealm ? Function : window.Function))) {
        throw new Error(`${name} does not come from the implementation under test`)
      }
      Object.defineProperty(window, name, { value, writable: true, configurable: true })
    }
    window.encodeLegacy = loaded.encodeLegacy

    // WPT gets its SharedArrayBuffer from Memory. With only that, nothing can be compiled.
    window.WebAssembly ??= { Memory }
  }
}
