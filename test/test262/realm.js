// Fresh realms in which polyfill-base64 has supplied the methods under test.
import { createContext, runInContext } from 'node:vm'
import { realmLoader } from '../../scripts/lib/realm-loader.js'
import { METHODS } from './upstream.js'

const PROPERTIES = METHODS.map((method) => `Uint8Array.${method.replace('/', '.')}`)

const host = { detachArrayBuffer: (buffer) => void structuredClone(buffer, { transfer: [buffer] }) }

export function realmFactory(platform) {
  const loadPolyfill = realmLoader(`import './dist/esm/${platform}/entries/polyfill-base64.js'`)
  return () => {
    const realm = createContext({ $262: { ...host } })
    // The installer keeps an engine's own methods when they are right.
    for (const property of PROPERTIES) runInContext(`delete ${property}`, realm)
    loadPolyfill((code) => runInContext(code, realm))
    for (const property of PROPERTIES) {
      const method = runInContext(property, realm)
      if (typeof method !== 'function' || String(method).includes('[native code]')) {
        throw new Error(`${property} does not come from polyfill-base64`)
      }
    }
    return realm
  }
}
