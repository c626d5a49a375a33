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

/** Drops ever smaller pieces of `bytes`, for as long as the rest still `differs`. */
function shorten(bytes, differs) {
  for (let size = 2 ** Math.floor(Math.log2(bytes.length)); size >= 1; size /= 2) {
    for (let at = 0; at < bytes.length;) {
      const shorter = new Uint8Array(Math.max(at, bytes.length - size))
      shorter.set(bytes.subarray(0, at))
      shorter.set(bytes.subarray(at + size), at)
      if (differs(shorter)) bytes = shorter
      else at += size
    }
  }
  return bytes
}

export function compare(BrowserDecoder, OurDecoder, encoding) {
  if (!supports(BrowserDecoder, encoding)) return { encoding, isMissing: true }
  const result = { encoding, tried: 0, differing: 0, example: undefined }
  const outcomes = (bytes, mode) => ({
    browser: outcome(BrowserDecoder, encoding, bytes, mode),
    ours: outcome(OurDecoder, encoding, bytes, mode),
  })
  for (const [input, mode] of inputsFor(encoding)) {
    const differs = (bytes) => {
      const { browser, ours } = outcomes(bytes, mode)
      return browser !== ours
    }
    result.tried++
    if (!differs(new Uint8Array(input))) continue
    if (result.differing++ > 0) continue
    const bytes = shorten(new Uint8Array(input), differs)
    result.example = { bytes, mode, ...outcomes(bytes, mode) }
  }
  return result
}
