// Runs two TextDecoder classes on the same inputs.
import { inputsFor } from './inputs.js'

/** The text, or null if the decoder throws. */
function outcome(Decoder, encoding, bytes, mode) {
  try {
    // A new decoder each time, so that a difference can be reproduced from its input alone.
    const decoder = new Decoder(encoding, { fatal: mode === 'fatal' })
    if (mode !== 'streamed') return decoder.decode(bytes)
    let text = ''
    for (const byte of bytes) text += decoder.decode(Uint8Array.of(byte), { stream: true })
    return text + decoder.decode()
  } catch {
    return null
  }
}

function supports(Decoder, encoding) {
  try {
    return Boolean(new Decoder(encoding))
  } catch {
    return false
  }
}

export function compare(BrowserDecoder, OurDecoder, encoding) {
  if (!supports(BrowserDecoder, encoding)) return { encoding, isMissing: true }
  const result = { encoding, tried: 0, differing: 0, example: undefined }
  for (const [input, mode] of inputsFor(encoding)) {
    const bytes = new Uint8Array(input)
    const browser = outcome(BrowserDecoder, encoding, bytes, mode)
    const ours = outcome(OurDecoder, encoding, bytes, mode)
    result.tried++
    if (browser === ours) continue
    result.differing++
    result.example ??= { bytes, mode, browser, ours }
  }
  return result
}
