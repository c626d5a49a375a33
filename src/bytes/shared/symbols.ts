// The plain way from bytes to symbols, for hex, base32 and base64: two symbols to a lookup.
import type { Alphabet } from '../../backends/contract.js'
import { once } from '../../support/once.js'
import { latin1ToString } from '#backend/strings'

/** Fills `output` with the pairs of symbols for the bytes from `start` to `end`. */
export type WritePairs = (
  bytes: Uint8Array,
  start: number,
  end: number,
  pairs: Uint16Array,
  output: Uint16Array,
) => void

/** A whole number of groups in each format. */
const BYTES_PER_PIECE = 3840

const scratch = /* @__PURE__ */ once(() => {
  const output = new Uint16Array(BYTES_PER_PIECE)
  return { output, codes: new Uint8Array(output.buffer) }
})

/** Every two symbols as the 16-bit value that stores their bytes, in the order of their value. */
function pairValues({ symbols, bits }: Alphabet): Uint16Array {
  const codes = new Uint8Array(2 << (2 * bits))
  for (let pair = 0; pair < codes.length / 2; pair++) {
    codes[pair * 2] = symbols.charCodeAt(pair >> bits)
    codes[pair * 2 + 1] = symbols.charCodeAt(pair % symbols.length)
  }
  return new Uint16Array(codes.buffer)
}

/** Without `toText`, it does not bring in the built-in decoder's probes, which keeps hex and base64 small. */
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
    // The bytes may be a key.
    output.fill(0, 0, length + 4)
    return text
  }
}

/** Where `text` first leaves the alphabet before `end`; `end` if it does not. */
export function firstInvalid({ values }: Alphabet, text: string, end: number): number {
  const table = values()
  let at = 0
  while (at < end && table[text.charCodeAt(at)] >= 0) at++
  return at
}
