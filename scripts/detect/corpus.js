// The text that detection is evaluated on. The model is trained on none of it.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { createEncoder } from 'web-encoding-polyfill'
import { fail, root } from '../lib/project.js'
import { withOlderForms, withSeparateTones } from './spelling.js'

const FOLDER = join(root, '.build/detection-corpus')
const PACKAGES = ['installation-guide-amd64', 'vlc-l10n']

const CENTRAL = 'cs sk pl hu hr sl ro'
const UNICODE = 'fr pl ru el ar he hi th vi ja ko zh_CN zh_TW'

/** The locales whose text is tried in each encoding. */
export const LOCALES = {
  'utf-8': UNICODE,
  'utf-16le': UNICODE,
  'utf-16be': UNICODE,
  'utf-32le': 'fr ru ja',
  'utf-32be': 'fr ru ja',
  'windows-1250': CENTRAL,
  'windows-1251': 'ru uk bg sr be',
  'windows-1252': 'fr de es pt pt_BR it ca nl sv da nb fi is ga sq',
  'windows-1253': 'el',
  'windows-1254': 'tr',
  'windows-1255': 'he',
  'windows-1256': 'ar fa',
  'windows-1257': 'lt lv et',
  'windows-1258': 'vi',
  'windows-874': 'th',
  'iso-8859-2': CENTRAL,
  'iso-8859-4': 'lt lv et',
  'iso-8859-5': 'ru bg',
  'iso-8859-6': 'ar',
  'iso-8859-7': 'el',
  'iso-8859-8': 'he',
  'iso-8859-13': 'lt lv',
  'koi8-r': 'ru',
  'koi8-u': 'uk',
  ibm866: 'ru',
  'x-mac-cyrillic': 'ru bg',
  shift_jis: 'ja',
  'euc-jp': 'ja',
  'iso-2022-jp': 'ja',
  gbk: 'zh_CN',
  big5: 'zh_TW',
  'euc-kr': 'ko',
}

/** Unpacks Debian's packages on first use, without installing them. Returns their file names. */
export function fetchCorpus() {
  const archives = () => readdirSync(FOLDER).filter((file) => file.endsWith('.deb'))
  if (existsSync(join(FOLDER, 'files'))) return archives()
  mkdirSync(FOLDER, { recursive: true })
  try {
    const run = (command, ...args) => execFileSync(command, args, { cwd: FOLDER, stdio: 'inherit' })
    run('apt-get', 'download', ...PACKAGES)
    for (const archive of archives()) run('dpkg-deb', '--extract', archive, 'unfinished')
  } catch (error) {
    fail(`${error.message}\nThis needs Debian's apt-get, with its lists up to date.`)
  }
  renameSync(join(FOLDER, 'unfinished'), join(FOLDER, 'files'))
  return archives()
}

/** The manual's HTML pages, without their declarations. */
function pagesOf(locale) {
  const folder = join(FOLDER, 'files/usr/share/doc/installation-guide-amd64', locale)
  if (!existsSync(folder)) return []
  return readdirSync(folder)
    .filter((file) => file.endsWith('.html'))
    .map((file) => readFileSync(join(folder, file), 'utf8').replace(/<meta[^>]*charset[^>]*>/i, ''))
}

/** The translations in a gettext catalogue. The first is its header. */
function messagesOf(locale) {
  const file = join(FOLDER, 'files/usr/share/locale', locale, 'LC_MESSAGES/vlc.mo')
  if (!existsSync(file)) return []
  const catalogue = readFileSync(file)
  const table = catalogue.readUInt32LE(16)
  return Array.from({ length: catalogue.readUInt32LE(8) }, (_, at) => {
    const start = catalogue.readUInt32LE(table + 8 * at + 4)
    const end = start + catalogue.readUInt32LE(table + 8 * at)
    return catalogue.toString('utf8', start, end).replaceAll('\0', '\n')
  }).slice(1)
}

function feedsOf(messages) {
  const ITEMS = 25
  return Array.from({ length: Math.floor(messages.length / ITEMS) }, (_, at) => {
    const items = messages.slice(at * ITEMS, (at + 1) * ITEMS)
    return `<rss>\n${items.map((text) => `<item><title>${text}</title></item>\n`).join('')}</rss>\n`
  })
}

/** Up to `count` of the texts that have a letter outside ASCII, evenly spread. */
function pick(texts, count) {
  const useful = [...new Set(texts)].filter((text) => /(?![a-z])\p{L}/iu.test(text))
  const step = Math.max(1, useful.length / count)
  return Array.from(
    { length: Math.min(count, useful.length) },
    (_, at) => useful[Math.floor(at * step)],
  )
}

export function textsOf(locale) {
  const pages = pagesOf(locale)
  const messages = messagesOf(locale)
  const lines = [...pages.map((page) => page.replace(/<[^>]*>/g, '')), ...messages]
    .flatMap((text) => text.split('\n'))
    .map((line) => line.trim())
    .filter((line) => line.length >= 20 && line.length <= 60)
  return {
    documents: [...pick(pages, 20), ...pick(feedsOf(messages), 20)],
    lines: pick(lines, 150),
  }
}

function encodeUtf32(text, isLittleEndian) {
  const characters = [...text]
  const view = new DataView(new ArrayBuffer(4 * characters.length))
  characters.forEach((one, at) => view.setUint32(4 * at, one.codePointAt(0), isLittleEndian))
  return Buffer.from(view.buffer)
}

/** A character that the encoding lacks becomes a character reference, as on a real page. */
export function encode(text, encoding) {
  if (encoding.startsWith('utf-32')) return encodeUtf32(text, encoding === 'utf-32le')
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  const spelled = encoding === 'windows-1258' ? withSeparateTones(text) : withOlderForms(text)
  const encoder = createEncoder(encoding, { unmappable: (codePoint) => `&#${codePoint};` })
  return Buffer.from(encoder.encode(spelled))
}
