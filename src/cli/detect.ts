// The "detect" job.
import type { Finding } from './auto.js'
import { printable } from './io/messages.js'
import type { Chunks, Input } from './io/input.js'
import { createSample } from './sample.js'
import { findContradiction, isWide } from './second-opinion.js'

/** A file that was converted often keeps its old declaration. */
async function doubtAbout({ encoding, held }: Finding, rest: AsyncIterator<Uint8Array>) {
  const sample = createSample({ skipsAscii: !isWide(encoding!) })
  for (const chunk of held) sample.add(chunk)
  for (let next; !sample.isFull() && !(next = await rest.next()).done;) sample.add(next.value)
  const likely = await findContradiction(sample.bytes(), encoding!)
  return likely ? `, but its content looks like ${likely.toLowerCase()}` : ''
}

export async function* describeEncodings(inputs: AsyncIterable<Input>): Chunks {
  const { startDetecting } = await import('./auto.js')
  for await (const input of inputs) {
    const chunks = input.chunks[Symbol.asyncIterator]()
    const detecting = startDetecting(chunks)
    for await (const _ of detecting.leadingAscii);
    const finding = detecting.finding()
    const { encoding, source, confident, evidence } = finding
    const doubt = source === 'declaration' ? await doubtAbout(finding, chunks) : ''
    await chunks.return?.()
    const answer = encoding?.toLowerCase() ?? 'not text'
    const remarks = `${evidence}${confident ? '' : ', unsure'}${doubt}`
    yield Buffer.from(`${printable(input.name)}: ${answer} (${remarks})\n`)
  }
}
