// Hermes V1 has a TextEncoder of its own, through which base32 and base64 are read.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { BYTE_CODECS, noise } from '../support/byte-properties.js'
import { spell, thrown } from '../support/bytes.js'
import { bareEngine, bundleOf } from '../support/bare-engine.js'

const encoded = []

const utf8Of = (text) => Uint8Array.from(Buffer.from(text))

class BuiltInLike {
  encode(text) {
    encoded.push(utf8Of(text))
    return encoded.at(-1)
  }
  static {
    this.prototype.encodeInto = new Proxy((text, destination) => {
      const written = Buffer.from(destination.buffer).write(text)
      return { read: Buffer.from(destination).toString('utf8', 0, written).length, written }
    }, {})
  }
}

const run = bareEngine()
run('globalThis').TextEncoder = BuiltInLike
run(
  bundleOf(`import { fromBase32 } from 'web-encoding-polyfill/base32'
    import { fromBase64 } from 'web-encoding-polyfill/base64'
    globalThis.decoders = { base32: fromBase32, base64: fromBase64 }`),
)

for (const [name, decode] of Object.entries(run('decoders'))) {
  const [encode] = BYTE_CODECS[name]

  test(`${name} is read through the engine's TextEncoder, whose copy is then cleared`, () => {
    for (let length = 12; length < 100; length++) {
      const text = encode(noise(length))
      assert.equal(spell(decode(text)), spell(noise(length)))
      assert.deepEqual(encoded.at(-1), new Uint8Array(Math.ceil(text.length / 8) * 8))
    }
  })

  test(`no invalid character in ${name} gets past it`, () => {
    const text = encode(noise(30))
    for (const invalid of ' =*\0\x80\xc1\u0141\ud800') {
      for (let at = 0; at < text.length - 1; at++) {
        const damaged = text.slice(0, at) + invalid + text.slice(at + 1)
        assert.equal(thrown(() => decode(damaged)).position, at)
      }
    }
  })
}
