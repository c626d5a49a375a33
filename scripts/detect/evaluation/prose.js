// The kinds of text that are made from translated messages.
import { baselineTextsOf } from './baseline.js'
import { typedIn } from './charsets.js'
import { messagesOf } from './debian.js'
import { hasCase, upperCase } from './kinds.js'
import { memoize } from './memoize.js'
import { inPart, times } from './sampling.js'

const sentencesIn = memoize((part) =>
  memoize((language) => {
    const { documents, lines } = baselineTextsOf(language)
    // The baseline is in view while tuning, so what it holds cannot be held out.
    const seen = new Set([...documents, ...lines].flatMap((text) => text.split(/\n|<\/?title>/)))
    const all = messagesOf(language).flatMap((message) => message.split('\n'))
    const sentences = all.filter(
      (one) => one.length >= 15 && !seen.has(one) && !seen.has(one.trim()),
    )
    return inPart(part, [...new Set(sentences)])
  }),
)

function prose({ random, part, language, charset }, count) {
  const sentences = sentencesIn(part)(language)
  const tries = times(3 * count, () => random.pick(sentences))
  return tries
    .map((one) => typedIn(charset, one))
    .filter(Boolean)
    .slice(0, count)
}

const hasProse = ({ part, language }) => sentencesIn(part)(language).length >= 50

export const PROSE_KINDS = {
  prose: { write: prose, draws: 6, makesDocuments: true, suits: hasProse },
  'upper-case-prose': {
    write: (source, count) => prose(source, count).map((one) => upperCase(one, source.language)),
    draws: 1,
    makesDocuments: true,
    suits: (source) => hasProse(source) && hasCase(source),
  },
}
