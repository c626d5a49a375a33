// The plain encoder for hex, base32 and base64. Each table lookup gives two symbols.
import { latin1ToString } from '#backend/strings'
import type { Alphabet } from '../../backends/contract.js'
import { once } from '../../support/once.js'

/** Fills `output` with the pairs of symbols for the bytes from `start` to `end`. */
export type WritePairs = (
  bytes: Uint8Array,
  start: number,
  end: number,
  pairs: Uint16Array,
  output: Uint16Array,
) => void

/** Input is encoded in pieces of this length, which is a whole number of groups in every format. */
const BYTES_PER_PIECE = 3840

const scratch = /* @__PURE__ */ once(() => {
  const output = new Uint16Array(BYTES_PER_PIECE)
  return { output, codes: new Uint8Array(output.buffer) }
})

/** A table from the value of two symbols to their two ASCII bytes, read as one 16-bit number. */
function pairValues({ symbols, bits }: Alphabet): Uint16Array {
  const codes = new Uint8Array(2 << (2 * bits))
  for (let pair = 0; pair < codes.length / 2; pair++) {
    codes[pair * 2] = symbols.charCodeAt(pair >> bits)
    codes[pair * 2 + 1] = symbols.charCodeAt(pair % symbols.length)
  }
  return new Uint16Array(codes.buffer)
}

/**
 * Returns a function that encodes bytes, without padding. The default `toText` does not use the
 * built-in TextDecoder, which keeps its probes out of the bundles of hex and base64.
 */
export function symbolWriter(
  alphabet: Alphabet,
  writePairs: WritePairs,
  toText = latin1ToString,
): (bytes: Uint8Array) => string {
  const { bits } = alphabet
  const pairs = once(() => pairValues(alphabet))

  return (bytes) => {
    const { output, codes } = scratch()
    const { length } = bytes
    let text = ''
    for (let start = 0; start < length; start += BYTES_PER_PIECE) {
      const count = length - start > BYTES_PER_PIECE ? BYTES_PER_PIECE : length - start
      writePairs(bytes, start, start + count, pairs(), output)
      text += toText(codes, Math.ceil((count * 8) / bits))
    }
    // The input may be secret and the scratch array outlives this call, so it is zeroed.
    output.fill(0, 0, length + 4)
    return text
  }
}

/** The index of the first invalid character before `end`, or `end` if there is none. */
export function firstInvalid({ values }: Alphabet, text: string, end: number): number {
  const table = values()
  let at = 0
  while (at < end && table[text.charCodeAt(at)] >= 0) at++
  return at
}
