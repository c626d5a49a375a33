import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { fromBase32, toBase32 } from 'web-encoding-polyfill/base32'
import { referenceDecode } from '../reference/reference.js'
import { noise } from '../support/byte-properties.js'
import { needs } from '../support/bytes.js'
import { assertEncodesAsReference, assertSame } from '../support/compare.js'
import { decodableIds, singleByteIds } from '../support/indexes.js'

test(
  'every kernel of every encoding fits in one memory',
  needs(globalThis.WebAssembly, 'WebAssembly'),
  () => {
    const memories = []
    const { Instance } = WebAssembly
    WebAssembly.Instance = function (module, imports) {
      const instance = new Instance(module, imports)
      memories.push(imports.host.memory)
      return instance
    }

    // The second round shows that no table has overwritten another.
    for (const seed of [1, 2]) {
      for (const id of decodableIds) {
        const valid = referenceDecode(id, noise(3000, seed)).text.replaceAll('\ufffd', '')
        const bytes = createEncoder(id, { unmappable: () => '' }).encode(valid)
        const { text } = referenceDecode(id, bytes)
        assertSame(new TextDecoder(id, { ignoreBOM: true }).decode(bytes), text, () => id)
        assertEncodesAsReference(id, text)
        assertSame(fromBase32(toBase32(bytes)), bytes, () => `base32 after ${id}`)
      }
    }
    assert.ok(memories.length >= 2 * singleByteIds.length + 11, `${memories.length} kernels`)
    assert.equal(new Set(memories).size, 1)
  },
)
