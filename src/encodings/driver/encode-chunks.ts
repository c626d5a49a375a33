// Carries an encoder's state from one chunk of a text to the next.
import type { Bytes } from '../../support/bytes.js'
import { wholeCharactersEnd } from '../../support/surrogates.js'
import type { EncodeCall, Encoder } from './contract.js'

/**
 * Encodes the next chunk of a text, which may be cut anywhere. An error's index counts from the
 * start of the text. After the last chunk, a new text begins.
 */
export type EncodeChunk = (chunk: string, isLast: boolean) => Bytes

/** `readyLength` says how much of a chunk can be encoded before the next one is known. */
export function chunkEncoder(
  encoder: Encoder,
  name: string,
  replace: EncodeCall['replace'],
  readyLength: (text: string) => number = wholeCharactersEnd,
): EncodeChunk {
  // ISO-2022-JP's character set, the number of code units encoded, and the end of the last chunk if
  // it was not ready.
  let mode = 0
  let position = 0
  let held = ''

  return (chunk, isLast) => {
    const text = held + chunk
    const call: EncodeCall = { read: 0, written: 0, mode, isLast, name, position, replace }
    if (isLast) {
      mode = position = 0
      held = ''
      return encoder(text, call)
    }

    // The state is updated only after the chunk has been encoded, so that a caller can correct a
    // chunk that throws and send it again.
    const end = readyLength(text)
    const bytes = encoder(text.slice(0, end), call)
    mode = call.mode
    position += end
    held = text.slice(end)
    return bytes
  }
}
