// After a codec that SECURITY.md says clears up, the key is in neither RegExp's statics nor any array.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/lib/project.js'
import { noise } from '../support/byte-properties.js'

const ENTRIES =
  'base32 base58 base58check base62x base64 base85 bech32 encoding-lite formats hex percent utf8 wif'

const SOURCE = `${ENTRIES.replace(/\S+/g, "export * from 'web-encoding-polyfill/$&'\n")}
  export { fromBase64Async, toBase64Async } from 'web-encoding-polyfill/streams'
  import 'web-encoding-polyfill/polyfill-base64'`

const BUILDS = {
  node: { platform: 'node' },
  web: { platform: 'browser' },
  'react-native': { platform: 'neutral', conditions: ['react-native'] },
}

/** Notes the memory of every typed array that is constructed, or that `slice` or `map` makes. */
const WATCH_ARRAYS = `for (const name of ['Uint8Array', 'Uint16Array', 'Uint32Array']) {
  const watched = new Proxy(globalThis[name], {
    construct(Type, args) {
      const array = new Type(...args)
      buffers.add(array.buffer)
      return array
    },
  })
  globalThis[name] = watched.prototype.constructor = watched
}`

function load(options) {
  const { text } = buildSync({
    stdin: { contents: SOURCE, resolveDir: root },
    bundle: true,
    globalName: 'ours',
    format: 'iife',
    write: false,
    ...options,
  }).outputFiles[0]
  const buffers = new Set()
  const globals = { buffers, require: createRequire(import.meta.url), process }
  const script = `${WATCH_ARRAYS}\n${text}\n;({ ours, RegExp, Bytes: Uint8Array })`
  return { ...runInNewContext(script, globals), buffers }
}

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1')

/** For each codec: to text, from text, and the longest key to try. */
function codecsOf(ours, Bytes) {
  const pair = (name, most) => [ours[`to${name}`], ours[`from${name}`], most]
  const into = (method) => (text) => {
    const bytes = new Bytes(text.length)
    bytes[method](text)
    return bytes
  }
  const bech32 = (key) => ours.toBech32('key', key, Infinity)
  const fromBech32 = (text) => ours.fromBech32(text, Infinity).bytes
  const loose = (name, respell) => [
    (key) => respell(ours[`to${name}`](key)),
    ours[`from${name}Loose`],
  ]
  const spaced = (text) => `${text.slice(0, 16)} ${text.slice(16)}\n`
  const wordsOf = (key) => Array.from(key, (byte) => byte & 31)
  const simple =
    'Hex Base32 Base32hex Base32crockford Base62x Base64 Base64url Base64Async Z85 Ascii85 Percent'
  return {
    ...Object.fromEntries(simple.split(' ').map((name) => [name, pair(name)])),
    Base58: pair('Base58', 32),
    Base58check: pair('Base58checkSync', 32),
    bech32: [bech32, fromBech32],
    'upper-case bech32': [(key) => bech32(key).toUpperCase(), fromBech32],
    'loose hex': loose('Hex', (text) => `0x${spaced(text)}`),
    'loose base32': loose('Base32', spaced),
    'loose base64': loose('Base64', spaced),
    'loose base64 in both alphabets': loose('Base64', (text) => `-_+/${spaced(text)}`),
    'bech32 words': [
      (key) => ours.toBech32Words('key', wordsOf(key), { limit: Infinity }).toUpperCase(),
      (text) => ours.fromBech32Words(text, { limit: Infinity }).words,
    ],
    'a conversion': [
      (key) => ours.convert(ours.toHex(key), 'hex', 'base64'),
      (text) => ours.convert(text, 'base64', 'hex'),
    ],
    WIF: [
      (privateKey) => ours.toWifStringSync({ version: 0x80, privateKey, compressed: true }),
      (text) => ours.fromWifStringSync(text).privateKey,
      32,
    ],
    'btoa and atob': [(key) => ours.btoa(latin1(key)), (text) => ours.atob(` ${text}\n`)],
    'the base64 methods': [(key) => key.toBase64(), Bytes.fromBase64],
    'the hex methods': [(key) => key.toHex(), Bytes.fromHex],
    setFromBase64: [ours.toBase64, into('setFromBase64')],
    setFromHex: [ours.toHex, into('setFromHex')],
  }
}

/** Eight bytes from each end and the middle. */
const fragmentsOf = (bytes) =>
  [0, bytes.length >> 1, bytes.length - 8].map((at) => Buffer.from(bytes.subarray(at, at + 8)))

const textFragments = (text) =>
  [text, text.toLowerCase()].flatMap((spelling) =>
    ['utf8', 'utf16le'].flatMap((encoding) =>
      [4, text.length - 14].map((at) => Buffer.from(spelling.slice(at, at + 8), encoding)),
    ),
  )

for (const [build, options] of Object.entries(BUILDS)) {
  const { ours, RegExp, Bytes, buffers } = load(options)
  const callersOwn = new Set()

  /** Runs `action`, wipes what it returns, and looks for `fragments` everywhere else. */
  async function assertLeavesNothing(action, fragmentsAfter, where) {
    const result = await action()
    const fragments = fragmentsAfter(result)
    if (typeof result === 'object') result.fill(0)
    const places = [...buffers]
      .filter((buffer) => !callersOwn.has(buffer))
      .map((buffer) => Buffer.from(buffer))
    for (const fragment of fragments) {
      assert.ok(!Buffer.from(RegExp.input).includes(fragment), `${where}: in RegExp.input`)
      assert.ok(!places.some((place) => place.includes(fragment)), `${where}: in an array`)
    }
    return result
  }

  for (const [name, [encode, decode, most = Infinity]] of Object.entries(codecsOf(ours, Bytes))) {
    test(`${name} leaves no key behind, in the ${build} build`, async () => {
      for (const length of [32, 1000, 40_000].filter((length) => length <= most)) {
        const key = Bytes.from(noise(length, length))
        callersOwn.add(key.buffer)
        const traces = (text) => [...fragmentsOf(key), ...textFragments(text)]
        const text = await assertLeavesNothing(() => encode(key), traces, `writing ${length}`)
        const tracesOfText = () => traces(text)
        await assertLeavesNothing(() => decode(text), tracesOfText, `reading ${length}`)
        // The setFrom methods write what they can into the caller's array before they throw.
        if (name.startsWith('setFrom')) continue
        for (const typo of ['\u0141', '\x7f']) {
          const mistyped = async () => decode(`${text.slice(0, -2)}${typo}${text.slice(-1)}`)
          await assertLeavesNothing(
            () => assert.rejects(mistyped),
            tracesOfText,
            `a typo in ${length}`,
          )
        }
      }
    })
  }

  test(`encoding as UTF-8 leaves no passphrase behind, in the ${build} build`, async () => {
    for (const length of [24, 60, 300, 3000, 40_000]) {
      for (const ending of ['', 'é', 'あ😀']) {
        const text = Buffer.from(noise(length, length)).toString('base64').slice(0, length) + ending
        const encodeInto = () => {
          const destination = new Bytes(length + 8)
          new ours.TextEncoder().encodeInto(text, destination)
          return destination
        }
        for (const encode of [
          () => ours.utf8fromString(text),
          () => new ours.TextEncoder().encode(text),
          encodeInto,
        ]) {
          await assertLeavesNothing(encode, () => textFragments(text), `${length}${ending}`)
        }
      }
    }
  })

  test(`the search does find what a decoder or a match leaves, in the ${build} build`, async () => {
    const traces = (text) => [Buffer.from(text.slice(0, 8), 'utf16le')]
    const decode = () => new ours.TextDecoder('koi8-r').decode(Buffer.from('left behind'))
    await assert.rejects(assertLeavesNothing(decode, traces, 'decoding'), /in an array/)
    const match = () => String(new RegExp('.').test('a secret'))
    await assert.rejects(
      assertLeavesNothing(match, () => ['secret'], 'matching'),
      /in RegExp/,
    )
  })
}
