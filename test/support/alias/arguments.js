// Seeded arguments for the functions of @exodus/bytes. Most are good, and the rest are wrong in type
// or in value.
import { runInNewContext } from 'node:vm'

const ForeignBytes = runInNewContext('Uint8Array')

/** Each is made afresh, so that neither package sees what the other did to it. */
const oddValues = () => [
  ...[undefined, null, true, false, 0, 1, 2, -1, 1.5, 90, 300, NaN, Infinity, 1n, Symbol('odd')],
  ...['', 'a', '00', '128', 'both', 'buffer', 'uint8', 'utf-8', new String('00')],
  ...[{}, [], [1, 2], { length: 1 }, () => 1],
  ...[Uint8Array.of(0x61, 0), Uint8ClampedArray.of(1, 2), Int8Array.of(-1), Uint16Array.of(0xe9)],
  ForeignBytes.of(0x61, 0),
  ...[new ArrayBuffer(2), new SharedArrayBuffer(2), new DataView(new ArrayBuffer(4), 1)],
]

const ALPHABETS = [
  'abcXYZ 019&%+~"<\0\n\x7f',
  'a\x80\x9f\xa0\xe9\xff',
  'a€Ğıдกα\uf780',
  'a日本語あア丂한¥‾ｱ−\x1b\ue5e5',
  'a😀\ufeff\ufffd',
  'a\ud800\udc00',
]

const BYTE_SETS = [
  [0, 0, 0, 1, 0xff],
  [0x61, 0x41, 0x20, 0x30],
  [0xef, 0xbb, 0xbf, 0xfe, 0xff, 0xd8, 0xdc, 0, 0xc3, 0xa9],
  [0x1b, 0x24, 0x28, 0x42, 0x4a, 0x30, 0x21],
  [0x81, 0x30, 0x8e, 0x8f, 0xa4, 0xb0, 0xa1],
]

/** The same `seed`, which is any text, always gives the same values. */
export function createSource(seed) {
  let state = [...seed].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), 1)
  function below(limit) {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit
  }
  const pick = (values) => values[below(values.length)]
  const anyLength = () => below(pick([3, 9, 9, 40, 40, 300]))

  /** Usually `value`, and sometimes something that may not belong in its place. */
  const orOdd = (value) => (below(5) === 0 ? pick(oddValues()) : value)

  function bytes(length = anyLength()) {
    const set = below(2) === 0 && pick(BYTE_SETS)
    const values = Array.from({ length }, () => (set ? pick(set) : below(256)))
    return pick([
      () => Uint8Array.from(values),
      () => Uint8Array.from([7, ...values, 7]).subarray(1, -1),
      () => Buffer.from(Uint8Array.from(values).buffer),
    ])()
  }

  function text() {
    const characters = [...pick(ALPHABETS)].filter(() => below(3) > 0).concat('a')
    return Array.from({ length: anyLength() }, () => pick(characters)).join('')
  }

  /** Half the time, `valid` with one thing changed. */
  function damaged(valid) {
    if (below(2) === 0) return valid
    const at = below(valid.length + 1)
    const character = pick([...'=-_+/ \n01lIOoAaBbzZé\0K😀'])
    return pick([
      valid.slice(0, at) + character + valid.slice(at),
      valid.slice(0, at) + character + valid.slice(at + 1),
      valid.slice(0, at) + valid.slice(at).toUpperCase(),
      valid.slice(0, at),
      valid.slice(0, -1) + character,
      `${valid}=`,
      valid.toUpperCase(),
      valid.toLowerCase(),
    ])
  }

  /** An object with some of these properties, each taking one of its listed values. */
  const options = (choices) =>
    Object.fromEntries(
      Object.entries(choices)
        .filter(() => below(3) > 0)
        .map(([key, values]) => [key, orOdd(pick(values))]),
    )

  return { below, pick, orOdd, bytes, text, damaged, options }
}
