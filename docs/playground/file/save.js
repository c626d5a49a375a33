// Writes a file's whole text in another encoding.
import { bomOf } from '../shared/encodings.js'
import { createCharsetEncoder, decodeText } from '../shared/library.js'
import { declaredLabel } from './declaration.js'
import { findLosses } from './losses.js'
import { finalChunks } from './repair.js'
import { textChunks, withReplacements } from './text-chunks.js'

/** Whether this reading takes the first bytes for a byte order mark, and not for text. */
function startsWithBom(bytes, { charset }) {
  const read = (bom) => decodeText(bytes.subarray(0, 8), { charset, bom })
  return read('strip') !== read('keep')
}

/** If anything would be lost, it only reports that, unless `acceptsLosses`. */
export function* save(bytes, { reading, to, unmappable, bom, acceptsLosses }) {
  if (!acceptsLosses) {
    const losses = yield* findLosses(bytes, { reading, to, unmappable })
    if (losses.badCount + losses.changedCount > 0) return yield { losses }
  }

  const encoder = createCharsetEncoder(to, { unmappable, bom })
  const parts = []
  for (const { text, done } of finalChunks(bytes, reading)) {
    parts.push(encoder.encode(withReplacements(text), { stream: done < 1 }))
    yield { progress: { step: 'Writing', done } }
  }
  const [start] = textChunks(bytes, reading)
  yield {
    saved: {
      blob: new Blob(parts, { type: 'application/octet-stream' }),
      hadBom: startsWithBom(bytes, reading),
      hasBom: Boolean(bom) && bomOf(to).length > 0,
      label: declaredLabel(start.text),
    },
  }
}
