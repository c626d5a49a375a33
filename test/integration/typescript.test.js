import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import * as streamsPolyfill from 'web-streams-polyfill'
import { bin, root } from '../../scripts/lib/project.js'
import { copyPackage, createApp, specifiers } from './support/app.js'
import { toolPath } from './support/tools.js'

const app = createApp()

const COMPILERS = {
  5.6: toolPath('typescript-5.6/bin/tsc'),
  5.9: toolPath('typescript-5.9/bin/tsc'),
  newest: bin('tsc'),
}

// Each is a folder of the app, so that each sees only its own @types/node.
copyPackage(join(root, 'node_modules/@types/node'), join(app.folder, 'node-20'))
copyPackage(toolPath('types-node-newest'), join(app.folder, 'node-newest'))

const SETTINGS = {
  'no ambient types': { folder: 'plain', dom: false, node: false },
  DOM: { folder: 'plain', dom: true, node: false },
  'Node 20': { folder: 'node-20', dom: false, node: true },
  'newest Node': { folder: 'node-newest', dom: false, node: true },
  'DOM and Node 20': { folder: 'node-20', dom: true, node: true },
  'DOM and newest Node': { folder: 'node-newest', dom: true, node: true },
  esnext: { folder: 'plain', dom: false, node: false, lib: 'esnext' },
  'esnext, DOM and newest Node': { folder: 'node-newest', dom: true, node: true, lib: 'esnext' },
}

const RESOLUTIONS = {
  node16: { module: 'node16', files: ['user.mts', 'user.cts'] },
  bundler: { module: 'esnext', files: ['user.ts'] },
  node10: { module: 'commonjs', files: ['user.ts'] },
}

const ANYWHERE = `
  ${specifiers.map((path, at) => `import * as entry${at} from '${path}'`).join('\n')}
  import * as ours from 'web-encoding-polyfill'

  // Unlike an annotation, this refuses any and never.
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
  const is = <Expected,>() => <T,>(_: T, __: Same<T, Expected>) => {}
  const isString = is<string>()

  const decoder = new TextDecoder('latin1', { fatal: true })
  isString(decoder.decode(new TextEncoder().encode('a'), { stream: true }), true)
  isString(new globalThis.TextDecoderStream().encoding, true)
  isString(new TextEncoderStream().encoding.trim(), true)
  const annotated: [TextDecoder, TextEncoder] = [decoder, new TextEncoder()]
  isString(annotated[0].decode(annotated[1].encode('a')), true)
  // @ts-expect-error
  new TextDecoder().decode('text')
  // @ts-expect-error
  new ours.TextEncoder().encode(1)
`

const BASE64_GLOBALS = `
  isString(atob(btoa('a')), true)
  isString(Uint8Array.fromBase64('', { alphabet: 'base64url', lastChunkHandling: 'strict' }).toHex(), true)
  isString(Uint8Array.fromHex('').subarray(1).toBase64({ omitPadding: true }), true)
  for (const { read, written } of [new Uint8Array(1).setFromBase64(''), new Uint8Array(1).setFromHex('')]) {
    is<number>()(read, true)
    is<number>()(written, true)
  }
  // @ts-expect-error
  Uint8Array.fromBase64('', { alphabet: 'base32' })
`

const CHARSETS = `
  import 'web-encoding-polyfill/charsets/dos'
  import * as charsets from 'web-encoding-polyfill/charsets'
  import * as lite from 'web-encoding-polyfill/charsets-lite'

  declare const anyName: string
  declare const input: Uint8Array
  charsets.decodeText(input)
  charsets.decodeText(input, { charset: anyName, among: [anyName, 850], bom: 'strip' })
  charsets.decodeText(input, { encoding: null, bom: true })
  // A union that had collapsed to string would have no such member for an editor to offer.
  is<'ibm850'>()('ibm850' as Extract<charsets.CharsetName, 'ibm850'>, true)
  // @ts-expect-error
  charsets.decodeText(input, { bom: 'drop' })

  const chunked: charsets.CharsetDecoder = charsets.createCharsetDecoder({
    bom: 'keep',
    malformed: ({ offset, length, bytes }: charsets.BadSequence) => (offset + length + bytes[0]).toFixed(),
  })
  isString(chunked.decode(input, { stream: true }) + chunked.decode(), true)
  is<string | null>()(chunked.charset, true)
  // @ts-expect-error
  charsets.createCharsetDecoder({ malformed: () => 0xfffd })

  const filler: lite.CharsetEncoder = lite.createCharsetEncoder(anyName, { unmappable: 'replace' })
  is<{ read: number; written: number }>()(filler.encodeInto('a', input), true)
  is<string[]>()(charsets.detectCharset(input).alternatives, true)
  isString(lite.listCharsets()[0].title, true)

  isString(lite.decodeText(input, { charset: 850, fatal: true }), true)
  lite.createCharsetDecoder({ encoding: anyName })
  // @ts-expect-error
  lite.decodeText(input)
  // @ts-expect-error
  lite.decodeText(input, { fatal: true })
  // @ts-expect-error
  lite.createCharsetDecoder({ charset: undefined })
  // @ts-expect-error
  new lite.CharsetDecoderStream()
  // @ts-expect-error
  lite.detectCharset(input)

  function placeOf(error: charsets.InvalidDataError | lite.UnknownCharsetError, other: charsets.UnmappableError) {
    if (error.code === 'ERR_ENCODING_INVALID_ENCODED_DATA') is<number>()(error.offset, true)
    is<number>()(other.index + other.codePoint, true)
  }
`

const STREAM_CLASSES = Object.keys(streamsPolyfill).filter((name) => /^[A-Z]/.test(name))

const STREAM_GLOBALS = `
  ${STREAM_CLASSES.map((name) => `const a${name}: ${name} = ${name}.prototype`).join('\n')}

  async function pipeGlobals(untyped: ReadableStream) {
    const bytes: ReadableStream<ReturnType<ours.TextEncoder['encode']>> = new ReadableStream({
      start: (controller) => controller.enqueue(new ours.TextEncoder().encode('a')),
    })
    const lengths = new TransformStream<string, number>(
      { transform: (chunk, controller) => controller.enqueue(chunk.length) },
      new CountQueuingStrategy({ highWaterMark: 1 }),
    )
    const reader: ReadableStreamDefaultReader<number> = bytes
      .pipeThrough(new ours.TextDecoderStream())
      .pipeThrough(lengths)
      .getReader()
    const next = await reader.read()
    if (!next.done) is<number>()(next.value, true)
    await untyped
      .pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream<string>({ write: (chunk) => isString(chunk, true) }))
    is<boolean>()(new ReadableStream().locked, true)
    // @ts-expect-error
    lengths.writable.getWriter().write(1)
  }
`

const formats = (buffer) => `
  import { typedCopyBytes, typedView } from 'web-encoding-polyfill/array'
  import { fromBase32 } from 'web-encoding-polyfill/base32'
  import { fromBase58 } from 'web-encoding-polyfill/base58'
  import { fromBase58checkSync } from 'web-encoding-polyfill/base58check'
  import { fromBase64 } from 'web-encoding-polyfill/base64'
  import { fromBigInt } from 'web-encoding-polyfill/bigint'
  import { fromHex, toHex } from 'web-encoding-polyfill/hex'
  import { utf8fromString } from 'web-encoding-polyfill/utf8'

  const plain = new Uint8Array(1)
  const buffer = ${buffer}
  ${[
    [undefined, 'typeof plain'],
    ['uint8', 'typeof plain'],
    ['buffer', 'typeof buffer'],
    ['arraybuffer', 'ArrayBuffer'],
  ]
    .flatMap(([format, type]) => callsWith(format).map((call) => `is<${type}>()(${call}, true)`))
    .join('\n')}
  is<typeof buffer>()(typedView(plain, 'buffer'), true)
  isString(toHex(buffer), true)
  // @ts-expect-error
  fromHex('', 'text')
`

function callsWith(format) {
  const [argument, option] = format ? [`'${format}'`, `format: '${format}'`] : ['', '']
  return [
    ...['fromHex', 'fromBase58', 'fromBase58checkSync', 'utf8fromString'].map(
      (name) => `${name}('', ${argument})`,
    ),
    ...['fromBase32', 'fromBase64'].map((name) => `${name}('', { ${option} })`),
    `fromBigInt(1n, { length: 1, ${option} })`,
    `typedCopyBytes(plain, ${argument})`,
  ]
}

const WITH_PLATFORM = `
  for (const bytes of [
    new ours.TextEncoder().encode('a'),
    new TextEncoder().encode('a'),
    ours.createEncoder('sjis').encode('a'),
    ours.legacyHookEncode('a', 'sjis'),
    ours.isomorphicEncode('a'),
    Uint8Array.fromBase64(''),
    fromHex(''),
  ]) {
    crypto.subtle.digest('SHA-256', bytes)
    new Blob([bytes])
  }

  async function pipe(body: NonNullable<Response['body']>, text: ReadableStream<string>) {
    for (const decoded of [
      body.pipeThrough(new ours.TextDecoderStream()),
      body.pipeThrough(new TextDecoderStream()),
      text.pipeThrough(new ours.TextEncoderStream()).pipeThrough(new ours.TextDecoderStream()),
    ]) {
      const next = await decoded.getReader().read()
      if (!next.done) isString(next.value, true)
    }
  }
`

function compile(tsc, { folder, dom, node, lib = 'es2022' }, moduleResolution) {
  const { module, files } = RESOLUTIONS[moduleResolution]
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    target: 'es2022',
    lib: dom ? [lib, 'dom'] : [lib],
    types: node ? ['node'] : [],
    module,
    moduleResolution,
  }
  const source =
    ANYWHERE +
    CHARSETS +
    BASE64_GLOBALS +
    STREAM_GLOBALS +
    formats(node ? 'Buffer.alloc(1)' : 'plain') +
    (dom || node ? WITH_PLATFORM : '')
  app.write({
    [`${folder}/tsconfig.json`]: JSON.stringify({ compilerOptions, files }),
    ...Object.fromEntries(files.map((file) => [`${folder}/${file}`, source])),
  })
  assert.equal(app.run(process.execPath, tsc, '--project', folder), '')
}

for (const [version, tsc] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    for (const [name, setting] of Object.entries(SETTINGS)) {
      test(`node16 in both formats, with ${name}`, () => compile(tsc, setting, 'node16'))
    }

    // TypeScript 7 has no node10.
    for (const resolution of version === 'newest' ? ['bundler'] : ['bundler', 'node10']) {
      test(`${resolution}, with no ambient types`, () =>
        compile(tsc, SETTINGS['no ambient types'], resolution))
    }
  })
}

test("an editor completes a charset's name", () => {
  const ts = createRequire(import.meta.url)(toolPath('typescript-5.9'))
  const source = `
    import { decodeText, detectCharset, encodeText } from 'web-encoding-polyfill/charsets'
    import * as lite from 'web-encoding-polyfill/charsets-lite'
    decodeText(new Uint8Array(), { charset: '' })
    detectCharset(new Uint8Array(), { among: [''] })
    encodeText('a', '')
    lite.decodeText(new Uint8Array(), { charset: '' })
    lite.createCharsetEncoder('')`
  app.write({ 'editing.mts': source })
  const file = join(app.folder, 'editing.mts')
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
  })
  const offersName = ({ index }) =>
    service.getCompletionsAtPosition(file, index + 1)?.entries.some(({ name }) => name === 'ibm850')
  assert.deepEqual(Array.from(source.matchAll(/''/g), offersName), Array(5).fill(true))
})
