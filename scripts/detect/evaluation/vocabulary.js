// Real names, places and words by language, from the locale data of Faker (MIT licence).
import { allLocales } from '@faker-js/faker'
import { typedIn } from './charsets.js'
import { memoize } from './memoize.js'
import { inPart } from './sampling.js'

const FAKER_NAMES = {
  cs: 'cs_CZ',
  ka: 'ka_GE',
  nb: 'nb_NO',
  pt: 'pt_PT',
  sl: 'sl_SI',
}

/** Elsewhere Faker's filler is mock Latin, or not in the language at all. */
const HAS_REAL_FILLER = new Set(['ar', 'fa', 'hy', 'ja', 'ko', 'ru', 'vi'])

function stringsIn(data) {
  if (typeof data !== 'string') return Object.values(data ?? {}).flatMap(stringsIn)
  return data.includes('{{') ? [] : [data.normalize().trim()]
}

const listsOf = memoize((language) => {
  const locale = allLocales[FAKER_NAMES[language] ?? language]
  if (!locale) return undefined
  const { person, location, commerce, word, lorem, music, color } = locale
  const places = [location?.city_name, location?.state, location?.county]
  const lists = {
    given: person.first_name,
    family: person.last_name,
    place: [places, location?.country],
    street: [location?.street_name, location?.street_name ? [] : person.last_name],
    word: [
      [word?.noun, word?.adjective, word?.verb, commerce?.department, commerce?.product_name],
      [music?.song_name, color?.human, person.job_type, person.job_area, places],
      HAS_REAL_FILLER.has(language) ? lorem.word : [],
    ],
  }
  return Object.entries(lists).map(([name, data]) => [name, [...new Set(stringsIn(data))]])
})

const listsInPart = memoize((part) =>
  memoize((language) => listsOf(language)?.map(([name, items]) => [name, inPart(part, items)])),
)

/** Lists of `given`, `family`, `place`, `street` and `word`. Undefined if the language has none. */
export function vocabularyOf(language, charset, part) {
  const lists = listsInPart(part)(language)?.map(([name, items]) => [
    name,
    items.map((item) => typedIn(charset, item)).filter(Boolean),
  ])
  return lists?.every(([, items]) => items.length > 0) ? Object.fromEntries(lists) : undefined
}
