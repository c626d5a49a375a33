// The guess by content, and the decoders that rely on it.
import { decodeChunks } from '../../support/charset-samples.js'
import { cutUp, pick, toBytes, unitsOf } from '../inputs.js'
import { holds, same, sameOnEveryPath } from '../oracles.js'
import { BOMS, LOCALES, PHRASES, WORDS } from './tokens.js'

const NEVER_CHOSEN = ['utf-7', 'utf-7-imap', 'cesu-8', 'iso-2022-kr']

/** `among` is drawn from `names`. */
export function detectorTarget(builds, names = builds.main.listCharsets().map(({ name }) => name)) {
  const { main } = builds
  const tokens = [
    ...PHRASES.flatMap(({ text, charsets }) =>
      ['utf-8', ...charsets].map((charset) => main.encodeText(text, charset)),
    ),
    ...WORDS.map((word) => main.encodeText(word, 'utf-8')),
    ...BOMS,
    ...['The end. ', '\n', '\0\0', '\x1a', '\x89PNG\r\n', '\x92', '\xa0', '\xe9'],
  ]

  function optionsOf(draw) {
    const options = {}
    if (draw(4) === 0) options.among = Array.from({ length: 1 + draw(4) }, () => pick(draw, names))
    if (draw(4) === 0) options.locale = pick(draw, LOCALES)
    if (draw(8) === 0) options.fallback = 'windows-1252'
    return options
  }

  return {
    group: 'detector',
    name: 'content',
    tokens: tokens.map(unitsOf),
    damagedEvery: 6,
    batch: 4000,
    thoroughEvery: 4,
    timings: 20,
    call: (units, draw) => main.detectCharset(toBytes(units, draw), optionsOf(draw)),
    check(units, draw, isThorough) {
      const bytes = toBytes(units, draw)
      const options = optionsOf(draw)
      const { among, fallback } = options
      const detection = main.detectCharset(bytes, options)
      const { charset, source, alternatives } = detection
      const chosen = charset === null || source !== 'content' ? [] : [charset, ...alternatives]
      // A name such as utf-16 stands for both byte orders.
      const isAmong = (name) => among.includes(name) || among.includes(name.replace(/[bl]e$/, ''))
      const isAllowed = (name) => (among ? isAmong(name) : !NEVER_CHOSEN.includes(name))
      holds('a guess is one of the candidates', chosen.every(isAllowed), { detection, options })
      if (!isThorough) return

      const text = main.decodeText(bytes, options)
      const forNonText = among?.[0].replace(/^utf-32$/, 'utf-32le') ?? 'utf-8'
      const named = { charset: charset ?? forNonText, fallback }
      same('decodeText makes the same choice', text, main.decodeText(bytes, named))
      const readings = new Set(chosen.map((name) => main.decodeText(bytes, { charset: name })))
      holds('each alternative gives another text', readings.size === chosen.length, {
        detection,
        options,
      })
      const decoder = main.createCharsetDecoder(options)
      const streamed = decodeChunks(decoder, cutUp(bytes, draw))
      // Once a stream has passed ASCII on, it is too late to read the whole as UTF-16 or UTF-32.
      const isWide = (name) => /^utf-(16|32)/.test(name)
      if (isWide(named.charset) && !isWide(decoder.charset)) {
        const asChosen = main.decodeText(bytes, { charset: decoder.charset, fallback })
        same('a stream keeps to one charset', streamed, asChosen)
        holds(
          'a stream that was too late is unsure',
          !charset || !decoder.detection.confident,
          charset,
        )
      } else same('chunked equals whole', streamed, text)
      sameOnEveryPath(builds, draw, detection, (library) => library.detectCharset(bytes, options))
      // This throws for a name that is not the Standard's.
      const { encoding } = main.detectEncoding(bytes)
      if (encoding && !encoding.startsWith('utf-32')) new main.TextDecoder(encoding).decode(bytes)
    },
  }
}
