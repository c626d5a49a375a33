// A use of everything that the package exports or installs. These functions are turned into source
// and run in another realm, so they keep to ES2017 and reach nothing outside themselves.

/** For each export of `entry`, a function that uses it on data of about that size. */
export function usesOfExports(entry, size, streams) {
  const bytes = Uint8Array.from({ length: size }, (_, at) => at * 7 + 1)
  const text = 'aé日😀'.repeat(size / 4)
  const key = { version: 128, privateKey: bytes.slice(0, 32), compressed: true }
  const hash = (data) => new Uint8Array(32).fill(data.length)

  async function pipe(transform, chunk) {
    const source = new streams.ReadableStream({
      start(controller) {
        controller.enqueue(chunk)
        controller.close()
      },
    })
    const chunks = []
    const sink = new streams.WritableStream({ write: (output) => chunks.push(output) })
    await source.pipeThrough(transform).pipeTo(sink)
    return chunks
  }

  const detects = 'detectCharset' in entry
  const LABELS = ['utf-8', 'utf-16le', 'utf-16be', 'latin1', 'koi8-r', 'x-user-defined']
  const uses = {
    TextDecoder: (Class) => LABELS.map((label) => new Class(label).decode(bytes)),
    TextEncoder: (Class) => [new Class().encode(text), new Class().encodeInto(text, bytes.slice())],
    TextDecoderStream: (Class) => pipe(new Class(), bytes),
    TextEncoderStream: (Class) => pipe(new Class(), text),
    Base64EncoderStream: (Class) => pipe(new Class(), bytes),
    Base64DecoderStream: (Class) =>
      pipe(new Class({ skipLineBreaks: true }), 'YWJj\n'.repeat(size)),
    HexEncoderStream: (Class) => pipe(new Class(), bytes),
    HexDecoderStream: (Class) => pipe(new Class(), 'c0'.repeat(size)),
    LegacyEncoderStream: (Class) => pipe(new Class('latin1', { unmappable: 'html' }), text),
    createEncoder: (create) =>
      LABELS.map((label) => create(label, { unmappable: 'html' }).encode(text)),
    makeBase58check(make) {
      const codec = make(hash, hash)
      return codec.decodeSync(codec.encodeSync(bytes))
    },
    CharsetDecoderStream: (Class) => pipe(new Class({ charset: detects ? null : 1251 }), bytes),
    CharsetEncoderStream: (Class) => pipe(new Class('cp866', { unmappable: 'closest' }), text),
    decodeText: (decode) =>
      (detects ? [undefined, 'cp932', 864] : ['latin1', 'utf-32']).map((charset) =>
        decode(bytes, { charset }),
      ),
    encodeText: (encode) =>
      ['ascii', detects ? 864 : 866, 'utf-32'].map((charset) =>
        encode(text, charset, { unmappable: 'closest' }),
      ),
    readText: (read) =>
      read(
        { type: 'text/html; charset=win1251', arrayBuffer: async () => bytes },
        { charset: detects ? null : 1251 },
      ),
    createCharsetDecoder(create) {
      const decoder = create({ charset: 'utf-8', malformed: ({ offset }) => `${offset}` })
      return [decoder.decode(bytes, { stream: true }), decoder.decode(), decoder.detection]
    },
    createCharsetEncoder(create) {
      const encoder = create('latin1', { unmappable: 'replace' })
      return [encoder.encode(text), encoder.encodeInto(text, bytes.slice())]
    },
    detectCharset: (detect) => detect(bytes.map((byte) => byte | 0x40)),
    listCharsets: (list) => list().find(({ name }) => name === 'utf-8'),
    repairText: (repair) => [
      repair('EntrÃ©e ðŸ˜€ РјРёСЂ'),
      repair('Ãðóïïà êðîâè', { locale: 'ru' }),
    ],
    createDecodeStream: (create) => create({ charset: 437 }).end(bytes).read(),
    createEncodeStream: (create) => Uint8Array.from(create('utf-32').end(text).read()),
    getFormat: (getFormat) => getFormat('base62x').encode(bytes),
    createSinglebyteDecoder: (create) => create('iso-8859-11', true)(bytes),
    createSinglebyteEncoder: (create) => create('iso-8859-9')('aı'.repeat(size)),
    createMultibyteDecoder: (create) => create('big5', true)(bytes),
    createMultibyteEncoder: (create) => create('gb18030')(text),
    install: (install) => install({}),
    getPrefix: (getPrefix) => getPrefix(entry.toBech32('a', bytes, Infinity), Infinity),
  }

  const ARGUMENTS = {
    labelToName: [' Latin1 '],
    normalizeEncoding: [' Latin1 '],
    getOutputEncoding: ['utf-16'],
    getBOMEncoding: [Uint8Array.of(0xff, 0xfe)],
    legacyHookDecode: [bytes, 'koi8-r'],
    legacyHookEncode: [text, 'koi8-r'],
    utf8ByteLength: [text],
    detectEncoding: [bytes, { contentType: 'text/html' }],
    fromBase64Loose: ['YW-j\n+w/_'.repeat(size)],
    fromBase32Loose: ['mfrg-gzdf '.repeat(size)],
    fromHexLoose: [`0x${'c0 '.repeat(size)}`],
    convert: [text, 'utf8', 'base32'],
    guessFormats: ['c0'.repeat(size)],
    findCharset: ['Windows-31J'],
    loadEncoding: ['big5'],
    crc32: [bytes],
    typedView: [bytes, 'uint8'],
    typedCopyBytes: [bytes, 'arraybuffer'],
    percentEncodeAfterEncoding: ['latin1', text, ' "', true],
  }
  for (const [name, args] of Object.entries(ARGUMENTS)) uses[name] = (call) => call(...args)

  function roundTrip(there, back, args, backArgs = []) {
    uses[there] = (call) => call(...args)
    uses[back] = async (call) => call(await entry[there](...args), ...backArgs)
  }
  const FORMATS = `Hex Base32 Base32hex Base32crockford Base58 Base58xrp Base58check Base58checkSync
    Base62x Base64 Base64url Base64Async Z85 Ascii85 Percent`
  for (const name of FORMATS.split(/\s+/)) roundTrip(`to${name}`, `from${name}`, [bytes])
  for (const name of ['Bech32', 'Bech32m']) {
    roundTrip(`to${name}`, `from${name}`, ['a', bytes, Infinity], [Infinity])
  }
  const noLimit = { limit: Infinity }
  roundTrip(
    'toBech32Words',
    'fromBech32Words',
    ['a', bytes.map((byte) => byte & 31), noLimit],
    [noLimit],
  )
  roundTrip('toSegwitAddress', 'fromSegwitAddress', [
    { prefix: 'bc', version: 1, program: key.privateKey },
  ])
  for (const name of ['WifString', 'WifStringSync']) roundTrip(`to${name}`, `from${name}`, [key])
  for (const form of ['utf8', 'utf16']) {
    roundTrip(`${form}fromString`, `${form}toString`, [text])
    roundTrip(`${form}fromStringLoose`, `${form}toStringLoose`, [`${text}\ud800`])
  }
  roundTrip('toBigInt', 'fromBigInt', [bytes], [{ length: size }])
  roundTrip('toBase64url', 'fromBase64any', [bytes])
  roundTrip('btoa', 'atob', ['é'.repeat(size)])
  roundTrip('isomorphicDecode', 'isomorphicEncode', [bytes])
  for (const name of ['latin1', 'windows1252']) {
    roundTrip(`${name}toString`, `${name}fromString`, [bytes])
  }
  roundTrip('escapeUnicode', 'unescapeUnicode', [text])
  return uses
}

/** Uses the globals that are there. */
export function useGlobals(global, labels, size) {
  const bytes = Uint8Array.from({ length: size }, (_, at) => at * 7 + 1)
  const results = []
  if (global.TextDecoder) {
    const texts = labels.map((label) => new global.TextDecoder(label).decode(bytes))
    results.push(texts, new global.TextEncoder().encode(texts.join()))
  }
  if (global.atob) {
    const [base64, hex] = [bytes.toBase64(), bytes.toHex()]
    results.push(
      [base64, hex, global.btoa(global.atob(base64))],
      [Uint8Array.fromBase64(base64), Uint8Array.fromHex(hex)],
      [bytes.setFromBase64(base64), bytes.setFromHex(hex)],
    )
  }
  return results
}
