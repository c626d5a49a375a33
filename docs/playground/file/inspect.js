// What the page shows of one reading of a file: a preview, then findings on all of it.
import { createBadSequenceList } from './bad-sequences.js'
import { excerptAt, firstDifference } from './excerpts.js'
import { suggestFallback } from './fallback.js'
import { preview } from './preview.js'
import { createRepairer } from './repair.js'
import { textChunks } from './text-chunks.js'

function exampleOf({ original, text }) {
  if (text === original) return undefined
  const at = firstDifference(original, text)
  return { garbled: excerptAt(original, at), repaired: excerptAt(text, at) }
}

/** Positions are those of the text before any repair, which is what an editor shows. */
export function* inspect(bytes, reading) {
  yield { preview: preview(bytes, reading) }
  const list = createBadSequenceList()
  const repair = createRepairer()
  let fallbackCount = 0
  let repairExample
  const onFallback = () => fallbackCount++
  for (const chunk of textChunks(bytes, reading, { onBad: list.onBad, onFallback })) {
    list.locate(chunk.text)
    repairExample ??= exampleOf(repair(chunk))
    yield { progress: { step: 'Checking every byte', done: chunk.done } }
  }
  const bad = list.result()
  const fallback = reading.fallback ?? suggestFallback(bytes, reading.charset, bad.listed)
  yield { findings: { bad, fallback, fallbackCount, repairExample } }
}
