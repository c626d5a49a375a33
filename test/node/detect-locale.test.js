import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { buildSync } from 'esbuild'
import * as charsets from 'web-encoding-polyfill/charsets'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { createDecodeStream } from 'web-encoding-polyfill/node-streams'
import { root } from '../../scripts/lib/project.js'

const SOURCE = join(root, 'src/detect/locale.ts')
const { outputFiles } = buildSync({
  entryPoints: [SOURCE],
  bundle: true,
  format: 'esm',
  write: false,
})
const { favouredBy } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
)

const BYTES = Uint8Array.of(0x41)
const TAKERS = [
  (options) => detectEncoding(BYTES, options),
  (options) => charsets.detectCharset(BYTES, options),
  (options) => charsets.decodeText(BYTES, options),
  (options) => charsets.readText(new Blob([BYTES]), options),
  (options) => charsets.createCharsetDecoder(options),
  (options) => new charsets.CharsetDecoderStream(options),
  (options) => createDecodeStream(options),
]

test('everything that detects checks the locale', async () => {
  for (const take of TAKERS) {
    for (const locale of [1250, ['hr'], {}, true]) {
      const error = { name: 'TypeError', code: 'ERR_INVALID_ARG_TYPE', message: /locale/ }
      await assert.rejects(async () => take({ locale }), error)
    }
    for (const locale of ['', 'hr HR', 'hr-', '-HR', 'hr,en;q=0.8', '1250', 'čeština', 'hr\n']) {
      await assert.rejects(async () => take({ locale }), {
        name: 'RangeError',
        message: /language tag/,
      })
    }
    for (const locale of [undefined, null, 'hr', 'tlh', 'C.UTF-8', 'es-419', 'x-private']) {
      await take({ locale })
    }
  }
})

test('a locale favours the Windows, ISO, DOS, Mac and other charsets of its language', () => {
  for (const [locale, names] of Object.entries({
    hr: 'windows-1250 iso-8859-2 ibm852',
    fr: 'windows-1252 iso-8859-15 ibm850 macintosh',
    ru: 'windows-1251 iso-8859-5 ibm866 koi8-r x-mac-cyrillic',
    lt: 'windows-1257 iso-8859-13 ibm775',
    th: 'windows-874',
    ja: 'shift_jis euc-jp',
    zh: 'gbk',
    sr: 'windows-1250 windows-1251',
    'ru-LV': 'windows-1251 windows-1257',
    'en-US': 'windows-1252 ibm437',
  })) {
    for (const name of names.split(' ')) {
      assert.ok(favouredBy(locale).includes(name), `${locale} ${name}`)
    }
  }
  assert.ok(!favouredBy('hr').includes('windows-1252'))
})

test('scripts, regions and other spellings of a tag', () => {
  for (const [usual, others] of Object.entries({
    hr: 'HR hr-HR hr_HR hr_HR.UTF-8 hr_HR@euro hr-Latn-HR hr-u-nu-latn sr-Latn sr-latn-RS sr_RS@latin en-PL',
    ru: 'sr-Cyrl sr-Cyrl-RS uz-Cyrl',
    'zh-Hant': 'zh-TW zh-HK zh_tw.Big5 zh-Hant-CN',
    zh: 'zh-CN zh-Hans zh-Hans-HK zh-SG',
  })) {
    for (const locale of others.split(' ')) {
      assert.deepEqual(new Set(favouredBy(locale)), new Set(favouredBy(usual)), locale)
    }
  }
  assert.ok(favouredBy('zh-Hant').includes('big5') && !favouredBy('zh-Hant').includes('gbk'))
  for (const locale of ['sw', 'C', 'POSIX', 'und']) assert.deepEqual(favouredBy(locale), [])
})

test('every charset in the table goes by its canonical name', () => {
  const rows = [...readFileSync(SOURCE, 'utf8').matchAll(/^ +'([\w-]+)[\w -]*: /gm)]
  assert.ok(rows.length > 10)
  for (const [, subtag] of rows) {
    const names = favouredBy(subtag.length === 4 ? `und-${subtag}` : subtag)
    assert.ok(names.length > 0, subtag)
    assert.deepEqual(
      names.map((name) => charsets.findCharset(name)),
      names,
    )
  }
})

test('a locale yields to clear evidence, a mark and a type', () => {
  const { detectCharset, encodeText } = charsets
  const russian = encodeText('Съешь ещё этих мягких французских булок', 'koi8-r')
  assert.equal(detectCharset(russian, { locale: 'ja-JP' }).charset, 'koi8-r')
  const contentType = 'text/plain; charset=cp437'
  assert.equal(detectCharset(russian, { locale: 'ru', contentType }).charset, 'ibm437')
  const marked = encodeText('Zoë', 'utf-8', { bom: true })
  assert.equal(detectCharset(marked, { locale: 'ru' }).source, 'bom')
})

test('a locale settles a close call, in every way of decoding', async () => {
  const bytes = charsets.encodeText('Babić', 'windows-1250')
  const options = { locale: 'hr-HR' }
  assert.notEqual(charsets.decodeText(bytes), 'Babić')
  assert.equal(detectEncoding(bytes, options).encoding, 'windows-1250')
  assert.equal(charsets.detectCharset(bytes, options).charset, 'windows-1250')
  assert.equal(charsets.decodeText(bytes, options), 'Babić')
  assert.equal(await charsets.readText(new Blob([bytes]), options), 'Babić')
  const decoder = charsets.createCharsetDecoder(options)
  assert.equal(decoder.decode(bytes, { stream: true }) + decoder.decode(), 'Babić')
  const pieces = await createDecodeStream(options).end(bytes).toArray()
  assert.equal(pieces.join(''), 'Babić')
})
