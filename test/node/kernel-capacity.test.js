import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { decodeText, encodeText } from 'web-encoding-polyfill/charsets'
import { fastSingleByteDecoder } from '../../.build/tsc/src/backends/node/single-byte.js'
import { fastTableEncoder } from '../../.build/tsc/src/backends/node/table-encoder.js'
import { needs } from '../support/bytes.js'
import { singleByteIds } from '../support/indexes.js'

const withKernels = needs(globalThis.WebAssembly, 'WebAssembly')
const counts = { runs: 0, instances: 0 }
const memories = new Set()

if (globalThis.WebAssembly) {
  const { Instance } = WebAssembly
  WebAssembly.Instance = function (module, imports) {
    const { exports } = new Instance(module, imports)
    counts.instances++
    memories.add(imports.host.memory)
    const run = (...settings) => {
      counts.runs++
      return exports.run(...settings)
    }
    return { exports: { run } }
  }
}

function byKernel(name, convert) {
  const { runs } = counts
  const result = convert()
  assert.ok(counts.runs > runs, `no kernel ran for ${name}`)
  return result
}

test('Shift_JIS has its kernels after the single-byte charsets', withKernels, () => {
  const dosPages = [437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 865, 869]
  for (const id of [...singleByteIds, ...dosPages.map((page) => `cp${page}`)]) {
    const letter = decodeText(Uint8Array.of(0xe4), { charset: id })
    const text = letter.repeat(1000)
    const bytes = byKernel(id, () => encodeText(text, id))
    const decoded = byKernel(id, () => decodeText(bytes, { charset: id }))
    assert.equal(decoded, text)
  }
  const text = '日本語'.repeat(1000)
  const bytes = byKernel('Shift_JIS', () => createEncoder('sjis').encode(text))
  const decoded = byKernel('Shift_JIS', () => new TextDecoder('sjis').decode(bytes))
  assert.equal(decoded, text)
})

/** A charset whose upper half is the 128 code units from `first`. */
function inventCharset(first) {
  const units = Uint16Array.from({ length: 256 }, (_, at) => (at < 128 ? at : first + at - 128))
  const sequences = new Uint16Array(0x10000)
  units.forEach((unit, byte) => (sequences[unit] = byte))
  const bytes = Uint8Array.from({ length: 1000 }, (_, at) => 1 + (at % 255))
  return {
    bytes,
    text: String.fromCharCode(...Array.from(bytes, (byte) => units[byte])),
    decoder: fastSingleByteDecoder('invented', units),
    encoder: fastTableEncoder(() => sequences),
  }
}

test('300 charsets used in turn each start their kernels once', withKernels, () => {
  const charsets = Array.from({ length: 300 }, (_, at) => inventCharset(0x100 + at * 128))
  const { instances } = counts
  // The second round shows that no table has overwritten another.
  for (let round = 0; round < 2; round++) {
    charsets.forEach(({ bytes, text, decoder, encoder }, at) => {
      const reading = { read: 0, fatal: false }
      const decoded = byKernel(`charset ${at}`, () => decoder(bytes, bytes.length, reading))
      assert.equal(decoded, text)
      const encoded = byKernel(`charset ${at}`, () => encoder(text))
      assert.deepEqual(encoded, bytes)
    })
    assert.equal(counts.instances - instances, 2 * charsets.length)
  }
  // Each memory takes 10 GiB of address space, so many kernels must share it.
  assert.ok(memories.size <= counts.instances / 50, `${memories.size} memories`)
})
