// The encoding that markup names for itself.
import { fromCharCodes } from '../support/char-codes.js'
import { type EncodingFacts, UTF_16BE, UTF_16LE, UTF_8 } from './encoding-facts.js'
import { type FindEncoding, findMetaEncoding } from './html-prescan.js'
import type { Markup } from './mime-type.js'

/** HTML requires a declaration to end within this many bytes. */
export const PRESCAN_BYTES = 1024

const XML_IN_UTF16LE = '<\0?\0x\0'
const XML_IN_UTF16BE = '\0<\0?\0x'

/** The white space tells a declaration from an instruction such as `<?xml-stylesheet`. */
const XML_DECLARATION = /^<\?xml[\t\n\r ]/

// https://html.spec.whatwg.org/multipage/parsing.html#concept-get-xml-encoding-when-sniffing
function findXmlEncoding(text: string, resolve: FindEncoding): EncodingFacts | undefined {
  if (!XML_DECLARATION.test(text)) return undefined
  const declaration = text.slice(0, text.indexOf('>') + 1)
  const start = declaration.indexOf('encoding')
  if (start < 0) return undefined
  const label = /^encoding[\0- ]*=[\0- ]*(["'])([^\0- ]*?)\1/.exec(declaration.slice(start))?.[2]
  return label ? resolve(label) : undefined
}

/** A declaration that could be read as ASCII is wrong if it names UTF-16, UTF-32 or EBCDIC. */
const forAsciiDeclarations =
  (resolve: FindEncoding): FindEncoding =>
  (label) => {
    const encoding = resolve(label)
    if (encoding?.unitSize === 4 || encoding?.isEbcdic) return undefined
    return encoding?.unitSize === 2 ? UTF_8 : encoding
  }

export interface Declaration {
  readonly encoding: EncodingFacts
  /** False while a declaration that would win over this one may still follow. */
  readonly isFinal: boolean
}

/**
 * Looks in the first bytes of a document. In HTML a `<meta>` beats an XML declaration, and in XML it
 * means nothing.
 */
export function findDeclaration(
  head: Uint8Array,
  markup: Markup,
  resolveLabel: FindEncoding,
): Declaration | undefined {
  if (!head.includes(0x3c)) return undefined
  const text = fromCharCodes(head, 0, head.length)
  if (text.startsWith(XML_IN_UTF16LE)) return { encoding: UTF_16LE, isFinal: true }
  if (text.startsWith(XML_IN_UTF16BE)) return { encoding: UTF_16BE, isFinal: true }
  const resolve = forAsciiDeclarations(resolveLabel)
  const ofXml = findXmlEncoding(text, resolve)
  if (markup === 'xml' || (markup === 'unknown' && XML_DECLARATION.test(text))) {
    return ofXml ? { encoding: ofXml, isFinal: true } : undefined
  }
  // No character below U+0100 but an ASCII letter becomes ASCII in lower case.
  const ofMeta = findMetaEncoding(text.toLowerCase(), resolve)
  if (ofMeta) return { encoding: ofMeta, isFinal: true }
  return ofXml ? { encoding: ofXml, isFinal: false } : undefined
}
