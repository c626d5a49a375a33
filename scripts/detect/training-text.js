// The text that the model is trained on. package-lock.json pins it, and LICENSE credits it.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../lib/project.js'
import { proseOf } from '../lib/prose.js'

function readJson(path) {
  const file = join(root, 'node_modules', path)
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
}

const stringsIn = (value) =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)

const STOP_WORDS = readJson('stopwords-iso/stopwords-iso.json')

const keywordsOf = (locale) =>
  readJson(`cldr-annotations-full/annotations/${locale}/annotations.json`)?.annotations.annotations

const namesOf = (locale) =>
  ['languages', 'territories'].map(
    (kind) =>
      readJson(`cldr-localenames-full/main/${locale}/${kind}.json`).main[locale].localeDisplayNames,
  )

/** The texts of a language, each with the share that it has in the counts whatever its length. */
export function textsOf(sources) {
  return sources.split(/\s+/).flatMap((source) => {
    const [locale, translation] = source.split(':')
    // The list for Chinese is in simplified characters only.
    const stopWords = STOP_WORDS[locale] ?? []
    return [
      { share: 0.3, text: proseOf(translation) },
      { share: 0.5, text: stringsIn(keywordsOf(locale)).join(' ') },
      { share: 0.1, text: stringsIn(namesOf(locale)).join(' ') },
      { share: Math.min(0.15, stopWords.length / 2000), text: stopWords.join(' ') },
    ]
  })
}

/** How often each item that `itemsOf` finds in a text occurs, as shares that add up to 1. */
export function frequencies(texts, itemsOf) {
  const shares = new Map()
  let total = 0
  for (const { share, text } of texts) {
    const items = itemsOf(text.normalize('NFC'))
    if (items.length > 0) total += share
    for (const item of items) shares.set(item, (shares.get(item) ?? 0) + share / items.length)
  }
  return new Map([...shares].map(([item, share]) => [item, share / total]))
}
