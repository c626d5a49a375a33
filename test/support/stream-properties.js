// The codec streams against the one-shot functions, and the small formats against themselves.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { fromBase64, toBase64 } from 'web-encoding-polyfill/base64'
import { fromAscii85, fromZ85, toAscii85, toZ85 } from 'web-encoding-polyfill/base85'
import { escapeUnicode, unescapeUnicode } from 'web-encoding-polyfill/escapes'
import { fromHex, toHex } from 'web-encoding-polyfill/hex'
import { fromPercent, toPercent } from 'web-encoding-polyfill/percent'
import * as streams from 'web-encoding-polyfill/streams'
import { anyBytes, anyDamage, outcome } from './byte-properties.js'
import { concat } from './bytes.js'
import { assertSame } from './compare.js'
import { pipe } from './streams.js'
import { anyCuts, cutUp } from './text-properties.js'

const anyStreams = fc.constantFrom(
  [toBase64, fromBase64, streams.Base64EncoderStream, streams.Base64DecoderStream],
  [toHex, fromHex, streams.HexEncoderStream, streams.HexDecoderStream],
)

const anyEscapable = fc
  .array(fc.constantFrom('\\', 'u', '0041', '{', '}', 'é', '\n', '😀', '\ud800'))
  .map((parts) => parts.join(''))

export const streamProperties = {
  'a codec stream gives the one-shot result at any cut, or fails where it does': fc.asyncProperty(
    anyStreams,
    anyBytes,
    anyCuts,
    anyDamage,
    async ([encode, decode, Encoder, Decoder], bytes, cuts, damage) => {
      assertSame(
        (await pipe(cutUp(bytes, cuts), new Encoder())).join(''),
        encode(bytes),
        () => 'encoded',
      )
      const text = damage(encode(bytes))
      const expected = outcome(() => decode(text))
      const decoding = pipe(cutUp(text, cuts), new Decoder())
      if (expected.error) {
        await assert.rejects(decoding, { name: 'SyntaxError', position: expected.error.position })
      } else assertSame(concat(...(await decoding)), expected.bytes, () => 'decoded')
    },
  ),

  'base85 round-trips, and accepts no other spelling': fc.property(
    anyBytes,
    anyDamage,
    (bytes, damage) => {
      for (const [encode, decode, input] of [
        [toAscii85, fromAscii85, bytes],
        [toZ85, fromZ85, bytes.subarray(bytes.length % 4)],
      ]) {
        assertSame(decode(encode(input)), input, () => encode.name)
        const text = damage(encode(input))
        const result = outcome(() => decode(text))
        if (result.error) assert.equal(result.error.name, 'SyntaxError')
        else assert.equal(encode(result.bytes), text)
      }
    },
  ),

  'percent and escapes round-trip, as the engine reads them too': fc.property(
    anyBytes,
    anyEscapable,
    (bytes, text) => {
      assertSame(fromPercent(toPercent(bytes)), bytes, () => 'percent')
      assert.equal(unescape(toPercent(bytes)), String.fromCharCode(...bytes))
      assert.match(escapeUnicode(text), /^[ -~]*$/)
      assert.equal(unescapeUnicode(escapeUnicode(text)), text)
    },
  ),
}
