// What the tests expect of a browser and jsdom lacks.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as nodeStreams from 'node:stream/web'
import { root } from '../../scripts/lib/project.js'

const require = createRequire(import.meta.url)

export function supplyStreams(window, { polyfillsStreams }) {
  if (polyfillsStreams) {
    window.eval(readFileSync(require.resolve('web-streams-polyfill/polyfill'), 'utf8'))
  } else {
    const { ReadableStream, WritableStream, TransformStream } = nodeStreams
    Object.assign(window, { ReadableStream, WritableStream, TransformStream })
  }
}

/** Node's own ways to detach a buffer, so that it really is detached. */
export function supplyDetaching(window) {
  window.structuredClone ??= structuredClone
  window.MessageChannel ??= MessageChannel
  if (window.ArrayBuffer.prototype.transfer) return
  Object.defineProperty(window.ArrayBuffer.prototype, 'transfer', {
    configurable: true,
    writable: true,
    value(length = this.byteLength) {
      const moved = new window.Uint8Array(length)
      moved.set(new Uint8Array(structuredClone(this, { transfer: [this] })).subarray(0, length))
      return moved.buffer
    },
  })
}

/** A fetch that reads the files in `folder`. */
export function supplyFetch(window, folder) {
  window.fetch = async (url) => {
    const { pathname } = new URL(url, window.location.href)
    // Only one mixin is needed from Streams, whose whole IDL may outgrow wpt-runner's parser.
    const base = pathname === '/interfaces/streams.idl' ? join(root, 'wpt/own') : folder
    const path = join(base, pathname)
    return existsSync(path) ? new Response(readFileSync(path)) : new Response('', { status: 404 })
  }
  // Newer than wpt-runner's copy of testharness.js.
  window.fetch_json = async (url) => (await window.fetch(url)).json()
}
