// Runs on any engine.
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'

const CHUNK_LENGTH = 7

function decodeInChunks(label, bytes) {
  const decoder = new TextDecoder(label, { fatal: true })
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
    text += decoder.decode(bytes.subarray(at, at + CHUNK_LENGTH), { stream: true })
  }
  return text + decoder.decode()
}

function encodeInChunks(label, text) {
  const encoder = createEncoder(label)
  const bytes = []
  for (let at = 0; at < text.length; at += CHUNK_LENGTH) {
    bytes.push(...encoder.encode(text.slice(at, at + CHUNK_LENGTH), { stream: true }))
  }
  return Uint8Array.from([...bytes, ...encoder.encode()])
}

/** Prints a line for each sample, and throws if any text did not come back as it went in. */
export function showRoundTrips(samples, print) {
  for (const { label, text } of samples) {
    const bytes = createEncoder(label).encode(text)
    const whole = new TextDecoder(label, { fatal: true }).decode(bytes)
    const streamed = decodeInChunks(label, encodeInChunks(label, text))
    if (whole !== text || streamed !== text) throw new Error(`${label} changed the text`)
    const sizes = `${text.length} characters, ${bytes.length} bytes`.padEnd(31)
    print(`  ${label.padEnd(13)} ${sizes} whole ✓ streamed ✓  ${whole.split('\n')[0]}`)
  }
}
