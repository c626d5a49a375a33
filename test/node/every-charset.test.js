// Every charset gives one result by every route, wherever its input is cut. A charset joins this
// test by being in `listCharsets()`.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { describe, test } from 'node:test'
import * as charsets from 'web-encoding-polyfill/charsets'
import { createDecodeStream, createEncodeStream } from 'web-encoding-polyfill/node-streams'
import { root } from '../../scripts/lib/project.js'
import { CODE_PAGES } from '../../scripts/tables/code-pages.js'
import { cutAt, decodeChunks, encodeChunks, everyCutOf } from '../support/charset-samples.js'
import { shortTextOf, upTo } from '../support/charset-samples.js'
import { env, temporaryFolder } from '../support/project.js'
import { sample, sweepTitle } from '../support/sample.js'
import { pipe } from '../support/streams.js'

const { createCharsetDecoder, createCharsetEncoder, decodeText, encodeText } = charsets
const { CharsetDecoderStream, CharsetEncoderStream } = charsets

const ENCODER_BLOCK = 0x4000
const DECODER_BLOCK = 0x8000
const COMMAND_BLOCK = 0x10000

const throughNode = (chunks, stream) => Readable.from(chunks).pipe(stream).toArray()

const DECODING_ROUTES = {
  codec: (chunks, options) => decodeChunks(createCharsetDecoder(options), chunks),
  web: async (chunks, options) => (await pipe(chunks, new CharsetDecoderStream(options))).join(''),
  node: async (chunks, options) =>
    (await throughNode(chunks, createDecodeStream(options))).join(''),
}

const ENCODING_ROUTES = {
  codec: (chunks, charset) => encodeChunks(createCharsetEncoder(charset), chunks),
  web: (chunks, charset) => pipe(chunks, new CharsetEncoderStream(charset)),
  node: (chunks, charset) => throughNode(chunks, createEncodeStream(charset)),
}

/** The streams are slow, and wrap the codecs, so a quick run gives them only some of the cuts. */
const cutsFor = (route, cuts, seed) => (route === 'codec' ? cuts : sample(cuts, 12, seed + route))

const describeCut = (route, chunks) => `${route}, in chunks of ${chunks.map((c) => c.length)}`

async function assertDecodes(cuts, options, expected) {
  for (const [route, decode] of Object.entries(DECODING_ROUTES)) {
    for (const chunks of cutsFor(route, cuts, options.charset)) {
      assert.ok((await decode(chunks, options)) === expected, describeCut(route, chunks))
    }
  }
}

async function assertEncodes(cuts, charset, expected) {
  for (const [route, encode] of Object.entries(ENCODING_ROUTES)) {
    for (const chunks of cutsFor(route, cuts, charset)) {
      const bytes = Buffer.concat(await encode(chunks, charset))
      assert.ok(bytes.equals(expected), describeCut(route, chunks))
    }
  }
}

/** Texts in which each byte of `text` in turn, or each code unit, stands at `edge`. */
function textsAcross(edge, text, lengthOf) {
  const width = lengthOf('aa') - lengthOf('a')
  const overhead = lengthOf('a') - width
  return upTo(Math.ceil(lengthOf(text) / width) + 1).map(
    (shift) => 'a'.repeat(Math.floor((edge - overhead) / width) - shift) + text,
  )
}

/** `bytes` cut short, with one byte gone, and with one byte changed, at each position. */
const damagedCopiesOf = (bytes) =>
  upTo(bytes.length).flatMap((at) => [
    bytes.slice(0, at),
    bytes.filter((_, other) => other !== at),
    ...[0xff, 0x81, 0xd8, 0x1b].map((byte) => bytes.map((old, i) => (i === at ? byte : old))),
  ])

/** Where `malformed`, `fatal` and U+FFFD put the bad sequences. They must all agree. */
function assertDamageAgrees(bytes, charset, cuts) {
  const options = { charset, bom: 'strip' }
  const replaced = decodeText(bytes, options)
  const label = Buffer.from(bytes.subarray(-80)).toString('hex')
  let found = []
  function malformed(bad) {
    assert.ok(bad.length > 0, label)
    assert.deepEqual(bad.bytes, bytes.slice(bad.offset, bad.offset + bad.length), label)
    const last = found.at(-1)
    assert.ok(!last || last[0] + last[1] <= bad.offset, label)
    found.push([bad.offset, bad.length])
    return '\ufffd'
  }
  assert.ok(decodeText(bytes, { ...options, malformed }) === replaced, label)
  const expected = found
  for (const chunks of cuts) {
    const read = (more) => decodeChunks(createCharsetDecoder({ ...options, ...more }), chunks)
    found = []
    assert.ok(read() === replaced, label)
    assert.ok(read({ malformed }) === replaced, label)
    assert.deepEqual(found, expected, label)
    if (found.length === 0) assert.ok(read({ fatal: true }) === replaced, label)
    else assert.throws(() => read({ fatal: true }), { offset: found[0][0] }, label)
  }
}

const folder = temporaryFolder()

function runCommand(from, to, inputs, flags = []) {
  const files = inputs.map((input, at) => {
    writeFileSync(join(folder, `${at}`), input)
    return `${at}`
  })
  const args = [join(root, 'dist/cli.js'), '-f', from, '-t', to, ...flags, ...files]
  const result = spawnSync(process.execPath, args, { cwd: folder, env, maxBuffer: Infinity })
  assert.equal(result.status, 0, String(result.stderr))
  return result.stdout
}

const NAMES = charsets.listCharsets().map(({ name }) => name)

/** The code pages differ only in their tables, so one of each kind is swept, and the rest spot-checked. */
const TYPICAL_PAGES = ['ibm850', 'ibm864', 'ibm037', 'ibm875', 'armscii-8', 'viscii', 'iso646-jp']
const isCodePage = (name) =>
  Object.values(CODE_PAGES)
    .flat()
    .some(([page]) => page === name)
const FOR_THE_COMMAND = sample(NAMES, Math.ceil(NAMES.length / 3), 'command')

for (const charset of NAMES) {
  describe(charset, () => {
    const text = shortTextOf(charset)
    const bytes = encodeText(text, charset)
    const isSwept = !isCodePage(charset) || TYPICAL_PAGES.includes(charset)
    const some = (cases, count) => (isSwept ? sample(cases, count, charset) : cases.slice(2, 3))
    const byteLengthOf = (part) => encodeText(part, charset).length

    test(sweepTitle('a short text, cut at every position'), async () => {
      assert.match(text, /^aZ/)
      if (charset !== 'us-ascii') assert.match(text, /[^\0-\x7f]/)
      assert.equal(decodeText(bytes, { charset }), text)
      await assertDecodes(everyCutOf(bytes), { charset }, text)
      await assertEncodes(everyCutOf(text), charset, bytes)
    })

    test(sweepTitle('a long text, across the edges of blocks'), async () => {
      const longTexts = [
        ...textsAcross(ENCODER_BLOCK, text, (part) => part.length),
        ...textsAcross(DECODER_BLOCK, text, byteLengthOf),
      ]
      const dense = text.repeat(Math.ceil((2.5 * ENCODER_BLOCK) / text.length))
      for (const long of [dense, ...some(longTexts, 30)]) {
        const longBytes = encodeText(long, charset)
        assert.ok(decodeText(longBytes, { charset }) === long)
        const cuts = (input, edge) => [[input], cutAt(input, [edge - 1, edge + 1])]
        await assertDecodes(cuts(longBytes, DECODER_BLOCK), { charset }, long)
        await assertEncodes(cuts(long, ENCODER_BLOCK), charset, longBytes)
      }
    })

    test(sweepTitle('malformed, fatal and U+FFFD agree on damage, at any cut'), () => {
      for (const damaged of some(damagedCopiesOf(bytes), 16)) {
        assertDamageAgrees(damaged, charset, sample(everyCutOf(damaged), 12, charset))
      }
      for (const long of some(textsAcross(DECODER_BLOCK, text, byteLengthOf), 30)) {
        const damaged = encodeText(long + text, charset).fill(
          0xff,
          DECODER_BLOCK,
          DECODER_BLOCK + 1,
        )
        assertDamageAgrees(damaged, charset, [cutAt(damaged, [DECODER_BLOCK])])
      }
    })

    test('encodeInto writes the longest start that fits, at every width', () => {
      const characters = Array.from(text)
      const starts = upTo(characters.length + 1)
        .map((count) => characters.slice(0, count).join(''))
        .map((start) => ({ read: start.length, bytes: encodeText(start, charset) }))
      const encoder = createCharsetEncoder(charset)
      for (const width of upTo(bytes.length + 2)) {
        const best = starts.findLast((start) => start.bytes.length <= width)
        const field = new Uint8Array(width).fill(0xaa)
        const expected = field.slice()
        expected.set(best?.bytes ?? [])
        const result = encoder.encodeInto(text, field)
        assert.deepEqual(result, { read: best?.read ?? 0, written: best?.bytes.length ?? 0 })
        assert.deepEqual(field, expected)
      }
    })

    if (!FOR_THE_COMMAND.includes(charset)) return
    test(sweepTitle('the command, across the edges of its reads'), () => {
      const across = (lengthOf) => [
        text,
        ...some(textsAcross(COMMAND_BLOCK, text, lengthOf), 4),
        text.repeat(Math.ceil((5 * COMMAND_BLOCK) / text.length)),
      ]
      const toDecode = across(byteLengthOf)
      const inputs = toDecode.map((long) => encodeText(long, charset))
      assert.ok(runCommand(charset, 'utf-8', inputs).toString() === toDecode.join(''))
      const toEncode = across((part) => Buffer.byteLength(part))
      // Unlike the library, the command must be asked for the byte order mark of "utf-16".
      const hasBOM = bytes.length > encodeText(text, charset, { bom: false }).length
      const output = runCommand('utf-8', charset, toEncode, hasBOM ? ['--bom'] : [])
      assert.ok(output.equals(encodeText(toEncode.join(''), charset)))
    })
  })
}
