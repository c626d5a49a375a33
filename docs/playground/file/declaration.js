// The label that a text declares, as it is spelled there. The library gives only its meaning.
import { detectCharset, encodeText } from '../shared/library.js'

const PRESCAN_LENGTH = 1024
const LABEL = /(?<=(?:charset|encoding)\s*=\s*["']?\s*)[\w.:-]+/gi

function declaredCharset(text) {
  const { charset, source } = detectCharset(encodeText(text.toWellFormed(), 'utf-8'))
  return source === 'declaration' ? charset : undefined
}

/** Of all that looks like a label, the one that counts is the one whose change the library notices. */
export function declaredLabel(text) {
  const start = text.slice(0, PRESCAN_LENGTH)
  const declared = declaredCharset(start)
  if (!declared) return undefined
  const other = declared === 'gbk' ? 'big5' : 'gbk'
  const isObeyed = ({ 0: label, index }) =>
    declaredCharset(start.slice(0, index) + other + start.slice(index + label.length)) === other
  return Array.from(start.matchAll(LABEL)).find(isObeyed)?.[0]
}
