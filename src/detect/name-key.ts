// Which spellings of a name count as the same.

const CODE_PAGE =
  /^(?:cp|codepage|(?:cs)?windows|win|ms|mscp|mswin|ansi|dos|oem|(?:cs)?ibm|cpibm|ccsid)?0*(\d+)$/

/** IBM gave these numbers to other encodings than Windows did. */
const IBM_ONLY = /(?:ibm|ccsid)0*(?:932|936|949|950|951|1200|1201)$/

/** A name without its case and punctuation. A code page is its bare number, whatever its prefix. */
export function keyOf(name: string): string {
  // Only ASCII letters change case, because toLowerCase would turn the Kelvin sign into a "k".
  const key = name
    .replace(/[\t-\r -/:-@[-`{-~\u2010-\u2015]/g, '')
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
  return IBM_ONLY.test(key) ? key : (CODE_PAGE.exec(key)?.[1] ?? key)
}

/**
 * IANA adds an edition's year to some names, but Java's "sjis:2004" is another encoding. "x-" marks a
 * name that is not registered, and Java writes "8859_2".
 */
const simplify = (name: string): string =>
  name
    .replace(/(?::|(8859\D\d+)\D)(?!2004)\d{4}$/, '$1')
    .replace(/^x[-_]?/i, '')
    .replace(/^8859/, 'iso8859')

const LONGEST_NAME = 100

/** The keys under which to look for what a caller wrote, the more exact one first. */
export function keysToTry(written: string): string[] {
  const name = written.trim()
  return name.length > LONGEST_NAME ? [] : [keyOf(name), keyOf(simplify(name))]
}
