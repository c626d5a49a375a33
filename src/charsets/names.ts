// From any name or number of a charset to the charset.
import { dosCodePages } from '../../tables/dos/code-pages.js'
import { argumentTypeError } from '../api/web-idl/conversions.js'
import type { ResolveLabel } from '../detect/labels.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { getEncoding, listLabels } from '../encodings/indexes/labels.js'
import { globalObject } from '../support/global-object.js'
import { once } from '../support/once.js'
import { ALIASES, ALIASES_WITH_BOM, UCS_4_ALIASES } from './aliases.js'
import { remembering } from './remembering.js'

export interface Charset {
  /** The canonical name, in lower case. */
  readonly name: string
  /** The encoding that decodes it. */
  readonly decodesAs: string
  /** Whether it is written with a byte order mark unless the caller says otherwise. */
  readonly writesBOM: boolean
  /** For UTF-32: whether unmarked data is read in the other byte order if only that fits. */
  readonly mayBeEitherOrder: boolean
}

/** These are read as another encoding, but written in a way of their own. */
const DECODED_AS: Readonly<Record<string, string>> = {
  'us-ascii': 'windows-1252',
  'iso-8859-1': 'windows-1252',
  'utf-16': 'utf-16le',
  'utf-32': 'utf-32le',
}

const CODE_PAGE =
  /^(?:cp|codepage|(?:cs)?windows|win|ms|mscp|mswin|ansi|dos|oem|(?:cs)?ibm|cpibm|ccsid)?0*(\d+)$/

/** IBM gave these numbers to other encodings than Windows did. */
const IBM_ONLY = /(?:ibm|ccsid)0*(?:932|936|949|950|951|1200|1201)$/

const LONGEST_NAME = 100

/** A name without its case and punctuation. A code page is its bare number, whatever its prefix. */
function keyOf(name: string): string {
  // Only ASCII letters change case, because toLowerCase would turn the Kelvin sign into a "k".
  const key = name
    .replace(/[\t-\r -/:-@[-`{-~\u2010-\u2015]/g, '')
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
  return IBM_ONLY.test(key) ? key : (CODE_PAGE.exec(key)?.[1] ?? key)
}

interface Known {
  readonly charset: Charset
  readonly spelling: string
}

const knownByKey = /* @__PURE__ */ once(() => {
  const known = new Map<string, Known>()
  function add(name: string, spellings: string[], writesBOM = /^utf-(16|32)$/.test(name)): void {
    const mayBeEitherOrder = name === 'utf-32' || spellings[0] === 'ucs-4'
    const charset = { name, decodesAs: DECODED_AS[name] ?? name, writesBOM, mayBeEitherOrder }
    for (const spelling of spellings) {
      if (!known.has(keyOf(spelling))) known.set(keyOf(spelling), { charset, spelling })
    }
  }
  // Our own names go first, since some of them, such as "ascii", are also labels of another encoding.
  for (const [name, aliases] of Object.entries(ALIASES)) {
    add(name, [name].concat(aliases.split(' ')))
  }
  for (const [name, aliases] of Object.entries(ALIASES_WITH_BOM)) {
    add(name, aliases.split(' '), true)
  }
  add('utf-32be', UCS_4_ALIASES.split(' '))
  add('binary', ['binary'])
  for (const name of Object.keys(dosCodePages)) add(name, [name])
  for (const labels of listLabels()) {
    if (labels[0] !== 'replacement') add(labels[0].toLowerCase(), labels)
  }
  return known
})

/**
 * IANA adds an edition's year to some names, but Java's "sjis:2004" is another encoding. "x-" marks a
 * name that is not registered, and Java writes "8859_2".
 */
const simplify = (name: string): string =>
  name
    .replace(/(?::|(8859\D\d+)\D)(?!2004)\d{4}$/, '$1')
    .replace(/^x[-_]?/i, '')
    .replace(/^8859/, 'iso8859')

// Working out a key takes longer than converting a short text.
const find = /* @__PURE__ */ remembering(
  (name: string) =>
    (knownByKey().get(keyOf(name)) ?? knownByKey().get(keyOf(simplify(name))))?.charset,
)

function lookUp(name: string): Charset | undefined {
  const trimmed = name.trim()
  return trimmed.length > LONGEST_NAME ? undefined : find(trimmed)
}

/** Undefined for an unknown name, and for anything but a string or a code page's number. */
export function getCharset(charset: unknown): Charset | undefined {
  if (typeof charset === 'string') return lookUp(charset)
  return Number.isInteger(charset) && (charset as number) > 0 ? lookUp(`cp${charset}`) : undefined
}

/** The charset that a caller named, or an error. */
export function requireCharset(charset: unknown): Charset {
  const found = getCharset(charset)
  if (found) return found
  if (typeof charset === 'string' || typeof charset === 'number') {
    throw unsupportedLabelError(globalObject, String(charset))
  }
  throw argumentTypeError(globalObject, "The charset must be a name or a code page's number")
}

/** Lets detection understand every name. */
export const resolveCharsetLabel: ResolveLabel = (label) =>
  // In a Content-Type, "binary" is what file(1) writes when it does not know.
  /^binary$/i.test(label) ? undefined : (lookUp(label)?.decodesAs ?? getEncoding(label)?.id)

/**
 * The canonical name of a charset, in lower case, or null if it cannot be decoded here.
 *
 * @example
 * findCharset('CP932') // => 'shift_jis'
 * findCharset(437) // => 'ibm437'
 * findCharset('utf-7') // => null
 */
export const findCharset = (charset: string | number): string | null =>
  getCharset(charset)?.name ?? null

export interface ListedCharset {
  readonly name: string
  /** In lower case. A code page stands once, as "cp" and its number. */
  readonly otherNames: string[]
}

/** Every charset, sorted by name. */
export function listCharsets(): ListedCharset[] {
  const otherNames = new Map<string, string[]>()
  knownByKey().forEach(({ charset: { name }, spelling }, key) => {
    const names = otherNames.get(name) ?? []
    const other = /^\d+$/.test(key) ? `cp${key}` : spelling.toLowerCase()
    otherNames.set(name, other === name ? names : names.concat(other))
  })
  const sortKey = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(5, '0'))
  return Array.from(otherNames.keys())
    .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
    .map((name) => ({ name, otherNames: otherNames.get(name)! }))
}
