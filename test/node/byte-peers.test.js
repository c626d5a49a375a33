import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { anyBytes, anyDamage } from '../support/byte-properties.js'
import { IS_SAMPLED } from '../support/sample.js'

const FORMATS = {
  hex: ['Hex'],
  base64: ['Base64', 'Base64url'],
  base32: ['Base32', 'Base32hex', 'Base32crockford'],
  base58: ['Base58', 'Base58xrp'],
  base58check: ['Base58checkSync'],
}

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
    fc.assert(property, { seed: 1, numRuns: IS_SAMPLED ? 200 : 1000 })
  })
}
