// Writes a file's whole text in another encoding.
import { createCharsetEncoder } from '../shared/library.js'
import { findLosses } from './losses.js'
import { textChunks } from './text-chunks.js'

/** If anything would be lost, it only reports that, unless `acceptsLosses`. */
export function* save(bytes, { from, to, unmappable, bom, acceptsLosses }) {
  if (!acceptsLosses) {
    const losses = yield* findLosses(bytes, { from, to, unmappable })
    if (losses.badCount + losses.changedCount > 0) return yield { losses }
  }

  const encoder = createCharsetEncoder(to, { unmappable, bom })
  const parts = []
  for (const { text, done } of textChunks(bytes, from)) {
    parts.push(encoder.encode(text, { stream: done < 1 }))
    yield { progress: { step: 'Writing', done } }
  }
  yield { saved: new Blob(parts, { type: 'application/octet-stream' }) }
}
