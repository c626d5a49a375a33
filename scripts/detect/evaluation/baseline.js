// A fixed set of prose in the common encodings, on which no release may do worse than 0.2.0 did.
import { encodeText } from 'web-encoding-polyfill/charsets'
import { COMMON, spell } from './charsets.js'
import { messagesOf, pagesOf } from './debian.js'
import { memoize } from './memoize.js'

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

export const baselineTextsOf = memoize((locale) => {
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
})

export const baselineInputs = () =>
  Object.entries(COMMON).flatMap(([charset, languages]) =>
    languages.split(' ').flatMap((language) =>
      Object.entries(baselineTextsOf(language)).flatMap(([size, texts]) =>
        texts.map((text) => ({
          kind: `baseline-${size}`,
          group: 'baseline',
          charset,
          language,
          // A character that the encoding lacks becomes a character reference, as on a real page.
          bytes: encodeText(spell(text, charset), charset, { unmappable: 'html' }),
        })),
      ),
    ),
  )
