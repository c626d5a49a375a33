// The Standard's machinery, step by step and slowly. Nothing in this folder shares logic with src/.
// https://encoding.spec.whatwg.org/#encoders-and-decoders

export const END = Symbol('end-of-queue')
export const FINISHED = Symbol('finished')
export const CONTINUE = Symbol('continue')

/** A handler's other results are an array of items, or this. */
export const error = (codePoint) => ({ isError: true, codePoint })

export const inRange = (value, first, last) => value !== END && value >= first && value <= last
export const isAscii = (value) => inRange(value, 0x00, 0x7f)

export class Queue {
  constructor(items) {
    this.reversed = Array.from(items).reverse()
    this.total = this.reversed.length
  }

  read() {
    return this.reversed.length > 0 ? this.reversed.pop() : END
  }

  restore(...items) {
    this.reversed.push(...items.reverse())
  }

  get position() {
    return this.total - this.reversed.length
  }
}

/** The text in replacement mode, and where the first bad sequence starts, if there is one. */
export function processBytes(decoder, bytes) {
  const queue = new Queue(bytes)
  let text = ''
  let errorOffset
  let sequenceStart = 0
  for (;;) {
    if (decoder.isIdle()) sequenceStart = queue.position
    const result = decoder.handler(queue, queue.read())
    if (result === FINISHED) return { text, errorOffset }
    if (result === CONTINUE) continue
    if (result.isError) errorOffset ??= sequenceStart
    text += result.isError ? '\ufffd' : String.fromCodePoint(...result)
  }
}

/** The bytes in "html" mode, and the first error's code point, if there is one. */
export function processText(handler, text) {
  const scalarValues = Array.from(text, (character) => character.codePointAt(0))
  const queue = new Queue(
    scalarValues.map((value) => (inRange(value, 0xd800, 0xdfff) ? 0xfffd : value)),
  )
  const bytes = []
  let unmappable
  for (;;) {
    const result = handler(queue, queue.read())
    if (result === FINISHED) return { bytes: Uint8Array.from(bytes), unmappable }
    if (result.isError) {
      unmappable ??= result.codePoint
      for (const character of `&#${result.codePoint};`) bytes.push(character.charCodeAt(0))
    } else bytes.push(...result)
  }
}
