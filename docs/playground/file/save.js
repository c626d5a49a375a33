// Writes a file's whole text in another encoding.
import { CharsetEncoderStream } from '../shared/library.js'
import { findLosses, toUnmappable } from './losses.js'
import { textChunks } from './text-chunks.js'

/** If anything would be lost, it only reports that, unless `acceptsLosses`. */
export async function* save(bytes, { from, to, policy, bom, acceptsLosses }) {
  if (!acceptsLosses) {
    const losses = yield* findLosses(bytes, { from, to, policy })
    if (losses.badCount + losses.changedCount > 0) return yield { losses }
  }

  const encoder = new CharsetEncoderStream(to, { unmappable: toUnmappable(policy), bom })
  const parts = []
  const collected = encoder.readable.pipeTo(
    new WritableStream({ write: (part) => void parts.push(part) }),
  )
  const writer = encoder.writable.getWriter()
  for (const { text, done } of textChunks(bytes, from)) {
    await writer.write(text)
    yield { progress: { step: 'Writing', done } }
  }
  await Promise.all([writer.close(), collected])
  yield { saved: new Blob(parts, { type: 'application/octet-stream' }) }
}
