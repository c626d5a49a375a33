import assert from 'node:assert/strict'
import { test } from 'node:test'
import litert from '@litert/encodings'
import * as scure from '@scure/base'
import fc from 'fast-check'
import { fromBase62x, toBase62x } from 'web-encoding-polyfill/base62x'
import { fromBech32Words, toBech32Words } from 'web-encoding-polyfill/bech32'
import { anyBytes, anyDamage } from '../support/byte-properties.js'
import { IS_SAMPLED } from '../support/sample.js'

const FORMATS = {
  hex: ['Hex'],
  base64: ['Base64', 'Base64url'],
  base32: ['Base32', 'Base32hex', 'Base32crockford'],
  base58: ['Base58', 'Base58xrp'],
  base58check: ['Base58checkSync'],
}

const RUNS = { seed: 1, numRuns: IS_SAMPLED ? 200 : 1000 }

function orNull(action) {
  try {
    return Array.from(action())
  } catch {
    return null
  }
}

for (const [entry, formats] of Object.entries(FORMATS)) {
  test(`${entry} writes, reads and refuses what @exodus/bytes does, by default`, async () => {
    const ours = await import(`web-encoding-polyfill/${entry}.js`)
    const peer = await import(`@exodus/bytes/${entry}.js`)
    const property = fc.property(
      fc.constantFrom(...formats),
      anyBytes,
      anyDamage,
      (format, bytes, damage) => {
        const text = ours[`to${format}`](bytes)
        assert.equal(text, peer[`to${format}`](bytes))
        const [ourResult, peerResult] = [ours, peer].map((library) =>
          orNull(() => library[`from${format}`](damage(text))),
        )
        assert.deepEqual(ourResult, peerResult)
      },
    )
    fc.assert(property, RUNS)
  })
}

test('base62x is written and read as @litert/encodings does', () => {
  const property = fc.property(anyBytes, (bytes) => {
    const text = litert.bufferToBase62x(Buffer.from(bytes))
    assert.equal(toBase62x(bytes), text)
    assert.deepEqual(fromBase62x(text), bytes)
    assert.ok(litert.bufferFromBase62x(text).equals(bytes))
  })
  fc.assert(property, RUNS)
})

test('bech32 words are written, read and refused as @scure/base does', () => {
  const variants = ['bech32', 'bech32m']
  const property = fc.property(
    fc.constantFrom(...variants),
    fc.stringMatching(/^[!-@[-~]{1,20}$/),
    anyBytes,
    anyDamage,
    (variant, prefix, bytes, damage) => {
      const words = Array.from(bytes, (byte) => byte & 31)
      const text = toBech32Words(prefix, words, { variant, limit: Infinity })
      assert.equal(text, scure[variant].encode(prefix, words, false))
      for (const input of [text, text.toUpperCase(), damage(text)]) {
        const ours = orNull(() => Object.values(fromBech32Words(input, { limit: Infinity })))
        const theirs = variants.map((name) =>
          orNull(() => [...Object.values(scure[name].decode(input, false)), name]),
        )
        assert.deepEqual(ours, theirs[0] ?? theirs[1])
      }
    },
  )
  fc.assert(property, RUNS)
})
