import { pick, toText, unitsOf } from '../inputs.js'
import { holds, same, sameOnEveryPath } from '../oracles.js'
import { LOCALES, PHRASES, WORDS, wordsOf } from './tokens.js'

const MISREADINGS = wordsOf('binary windows-1252 windows-1250 windows-1251 macintosh cp437 cp850')

export function repairTarget(builds) {
  const { main } = builds
  const misread = (text, written, read) =>
    main.decodeText(main.encodeText(text, written), { charset: read, bom: 'keep' })
  const garblings = (text) => MISREADINGS.map((charset) => misread(text, 'utf-8', charset))
  const right = [...WORDS, ...PHRASES.map(({ text }) => text), 'à ', '\xa0']
  const tokens = [
    ...right.flatMap((text) => [text, text, text, ...garblings(text)]),
    ...['é', 'мир', '“€”'].flatMap(garblings).flatMap(garblings),
    ...PHRASES.map(({ text, charsets }) => misread(text, charsets[0], 'windows-1252')),
    ...Array.from({ length: 60 }, (_, at) => ' \n?'[at % 3]),
  ]
  const optionsOf = (draw) => (draw(16) === 0 ? { locale: pick(draw, LOCALES) } : undefined)
  // A space can stand for a no-break space, and so be part of a damaged character.
  const asciiOf = (text) => text.replace(/[^\0-\x1f!-\x7f]+/g, '')

  return {
    group: 'repair',
    name: 'repairText',
    tokens: tokens.map(unitsOf),
    isText: true,
    damagedEvery: 4,
    batch: 10_000,
    timings: 20,
    call: (units, draw) => main.repairText(toText(units), optionsOf(draw)),
    check(units, draw, isThorough) {
      const text = toText(units)
      const options = optionsOf(draw)
      const repaired = main.repairText(text, options)
      same('a second call changes nothing', main.repairText(repaired, options), repaired)
      holds('no lone surrogate is made', repaired.isWellFormed() || !text.isWellFormed(), repaired)
      // In a legacy charset, an ASCII byte can be half of a character.
      if (!options) same('ASCII stays as it is', asciiOf(repaired), asciiOf(text))
      if (!isThorough) return
      sameOnEveryPath(builds, draw, repaired, (library) => library.repairText(text, options))
    },
  }
}
