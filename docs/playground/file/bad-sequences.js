// Counts bad sequences, and finds the line, column and nearby text of the first ones.
import { advance, START } from '../shared/position.js'
import { EVERY_BAD, withReplacements } from './text-chunks.js'

const MOST_LISTED = 1000
const CONTEXT_LENGTH = 24

const endOfLine = (text) => withReplacements(text).replace(/^[^]*[\r\n]|^\p{Cs}/u, '')
const startOfLine = (text) => withReplacements(text).replace(/[\r\n][^]*|\p{Cs}$/u, '')

/** Give `onBad` to the decoder, and each chunk of its text to `locate`. */
export function createBadSequenceList() {
  const listed = []
  let count = 0
  let locatedCount = 0
  let position = START
  let before = ''
  /** Those whose nearby text may go on in the next piece. */
  let unfinished = []

  function pass(text) {
    position = advance(position, text)
    before = (before + text.slice(-CONTEXT_LENGTH)).slice(-CONTEXT_LENGTH)
    for (const one of unfinished) one.after += text.slice(0, CONTEXT_LENGTH - one.after.length)
    unfinished = unfinished.filter(({ after }) => after.length < CONTEXT_LENGTH)
  }

  return {
    onBad({ offset, bytes }) {
      if (++count <= MOST_LISTED) listed.push({ offset, bytes })
    },
    locate(text) {
      if (locatedCount === MOST_LISTED && unfinished.length === 0) return
      let start = 0
      for (const { 0: mark, index } of text.matchAll(EVERY_BAD)) {
        if (locatedCount === listed.length) break
        pass(text.slice(start, index))
        const place = { line: position.line, column: position.column, before, after: '' }
        pass(mark)
        unfinished.push(Object.assign(listed[locatedCount++], place))
        start = index + 1
      }
      pass(text.slice(start))
    },
    result: () => ({
      count,
      listed: listed.map((one) => ({
        ...one,
        before: endOfLine(one.before),
        after: startOfLine(one.after),
      })),
    }),
  }
}
