import type { Alphabet, DecodeStart } from './alphabet.js'
import type * as base from './base32.js'
import { matches } from './matching.js'
import { once } from './once.js'
import { pairReader } from './pair-reader.js'
import { symbolPairs } from './symbol-pairs.js'

function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  let at = 0
  while (at + 15 <= length) {
    const first = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const second = (first & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const third = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const fourth = (third & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const fifth = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const sixth = (fifth & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    // prettier-ignore
    text += ''.concat(
      pairs[first >> 14], pairs[(first >> 4) & 0x3ff], pairs[second >> 10], pairs[second & 0x3ff],
      pairs[third >> 14], pairs[(third >> 4) & 0x3ff], pairs[fourth >> 10], pairs[fourth & 0x3ff],
      pairs[fifth >> 14], pairs[(fifth >> 4) & 0x3ff], pairs[sixth >> 10], pairs[sixth & 0x3ff],
    )
  }

  let held = 0
  let heldBits = 0
  while (at < length) {
    held = (held << 8) | bytes[at++]
    if ((heldBits += 8) >= 10) text += pairs[(held >> (heldBits -= 10)) & 0x3ff]
  }
  if (heldBits === 0) return text
  const last = pairs[(held << (10 - heldBits)) & 0x3ff]
  return text + (heldBits > 5 ? last : last[0])
}

const PAIR = 36 ** 2
const QUAD = 36 ** 4

/**
 * Every base32 symbol is also a digit of base 36, in either case. So two calls into the engine read
 * a group, where reading each character would take eight.
 */
function groupParser({ values }: Alphabet): DecodeStart {
  const prepare = once(() => {
    const table = values()
    const digitValues = new Uint8Array(36)
    let symbols = ''
    for (let code = 0; code < 128; code++) {
      if (table[code] < 0) continue
      symbols += String.fromCharCode(code)
      digitValues[parseInt(String.fromCharCode(code), 36)] = table[code]
    }
    const pairs = new Uint16Array(PAIR).map(
      (_, pair) => digitValues[Math.floor(pair / 36)] * 32 + digitValues[pair % 36],
    )
    return { pairs, onlySymbols: new RegExp(`^[${symbols}]*$`) }
  })

  return (text, end, bytes) => {
    const { pairs, onlySymbols } = prepare()
    if (!matches(text.slice(0, end), onlySymbols)) return 0
    let read = 0
    for (let written = 0; read + 8 <= end; read += 8) {
      const group = parseInt(text.substr(read, 8), 36)
      const highDigits = (group / QUAD) | 0
      const lowDigits = group - highDigits * QUAD
      const first = (highDigits / PAIR) | 0
      const third = (lowDigits / PAIR) | 0
      const high = pairs[first] * 0x400 + pairs[highDigits - first * PAIR]
      const low = pairs[third] * 0x400 + pairs[lowDigits - third * PAIR]
      bytes[written++] = high >> 12
      bytes[written++] = high >> 4
      bytes[written++] = high * 16 + (low >> 16)
      bytes[written++] = low >> 8
      bytes[written++] = low
    }
    return read
  }
}

export const fastBase32: typeof base.fastBase32 = (alphabet) => {
  const pairs = symbolPairs(alphabet)
  return {
    encode: (bytes) => joinPairs(bytes, pairs()),
    decodeStart: pairReader(alphabet) ?? groupParser(alphabet),
  }
}
