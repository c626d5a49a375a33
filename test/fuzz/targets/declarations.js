// What names an encoding from outside the text: a <meta>, an XML declaration and a Content-Type.
import MIMEType from 'whatwg-mimetype'
import { referencePrescan } from '../../reference/prescan.js'
import { decodeChunks } from '../../support/charset-samples.js'
import { cutUp, pick, toBytes, toText, unitsOf } from '../inputs.js'
import { holds, same } from '../oracles.js'
import { wordsOf } from './tokens.js'

const LABELS = wordsOf('koi8-r SJIS utf-16 x-user-defined iso-2022-kr utf-7 none')
const SIGNS = [...' \t\n"\'=;/,\\', '\xe9']

const META = [
  ...LABELS.flatMap((label) => [
    `<meta charset=${label}>`,
    ` charset="${label}"`,
    ` content='text/html; charset=${label}'`,
    label,
  ]),
  ...['<meta', '<META ', '<meta/', ' http-equiv=Content-Type', '<meta http-equiv="content-type"'],
  ...['>', '>', '>', '<', '<!--', '-->', '<!', '<?', '</', '<a ', 'charset', ' content=', ...SIGNS],
]

const XML = [
  ...LABELS.flatMap((label) => [`<?xml encoding="${label}"?>`, ` encoding='${label}'`, label]),
  ...['<?xml', '<?xml version="1.0"', '<?xml ', '?>', '>', 'encoding', '<meta charset=big5>'],
  ...['<\0?\0x\0', '\0<\0?\0x', ...SIGNS],
]

const CONTENT_TYPE = [
  ...LABELS.flatMap((label) => [`text/plain;charset=${label}`, `; charset="${label}"`, label]),
  ...['text/plain', ', text/plain', 'TEXT/html', '*/*', ';CharSet=', ';a=b', ';a="', ...SIGNS],
  ...['text/plain;a="\\"', 'text/plain;a=",', '\\"', ';charset="koi8\\-r', ';charset=""'],
]

/** https://fetch.spec.whatwg.org/#concept-header-extract-mime-type, on jsdom's parser of one type. */
function referenceLabel(header) {
  let essence, carried, label
  for (const value of header.match(/(?:"(?:\\[^]?|[^"\\])*"?|[^",])+/g) ?? []) {
    const type = MIMEType.parse(value)
    if (!type || type.essence === '*/*') continue
    const own = type.parameters.get('charset')
    if (type.essence !== essence) [essence, carried] = [type.essence, own]
    label = own ?? carried
  }
  return label
}

export function declarationTargets({ main }) {
  // With one candidate, the guess that follows a search in vain costs little.
  const among = ['utf-8']
  const detect = (bytes, contentType) => main.detectEncoding(bytes, { contentType, among })
  const stated = ({ source, encoding }) => (source === 'content' ? undefined : encoding)
  function getEncoding(label) {
    const name = main.normalizeEncoding(label)
    return name === 'replacement' ? null : name
  }

  function checkChunks(bytes, contentType, draw) {
    const options = { contentType, among }
    const decoder = main.createCharsetDecoder(options)
    const text = decodeChunks(decoder, cutUp(bytes, draw))
    same('chunked equals whole', text, main.decodeText(bytes, options))
  }

  const target = (name, tokens, rest) => ({
    group: 'declarations',
    name,
    tokens: tokens.map(unitsOf),
    damagedEvery: 6,
    batch: 20_000,
    timings: 20,
    ...rest,
  })
  const NO_BYTES = new Uint8Array()

  return [
    target('html', META, {
      call: (units, draw) => detect(toBytes(units, draw), 'text/html'),
      check(units, draw, isThorough) {
        const bytes = toBytes(units, draw)
        const detection = detect(bytes, 'text/html')
        if (detection.source === 'bom') return
        same(
          'the reference agrees',
          stated(detection),
          referencePrescan(toText(units), getEncoding),
        )
        if (isThorough) checkChunks(bytes, 'text/html', draw)
      },
    }),
    target('xml', XML, {
      call: (units, draw) => detect(toBytes(units, draw), 'text/xml'),
      check(units, draw, isThorough) {
        const bytes = toBytes(units, draw)
        const detection = detect(bytes, 'text/xml')
        const text = toText(units)
        if (detection.source === 'declaration' && text.startsWith('<?')) {
          const label = /^<\?xml\s[^>]*?encoding[\0- ]*=[\0- ]*(["'])([^>]*?)\1[^>]*>/.exec(
            text,
          )?.[2]
          const named = getEncoding(label ?? '')?.replace(/^utf-16.*/, 'utf-8')
          same('XML obeys only its declaration', detection.encoding, named)
        }
        const label = /^<\?xml encoding="(koi8-r|SJIS)"\?>/.exec(text)?.[1]
        holds('XML obeys its declaration', !label || stated(detection), detection)
        if (isThorough) checkChunks(bytes, pick(draw, ['text/xml', 'text/html', undefined]), draw)
      },
    }),
    target('content-type', CONTENT_TYPE, {
      isText: true,
      call: (units) => detect(NO_BYTES, toText(units)),
      check(units) {
        const header = toText(units)
        const expected = getEncoding(referenceLabel(header) ?? '') ?? undefined
        same('the reference agrees', stated(detect(NO_BYTES, header)), expected)
      },
    }),
  ]
}
