// fast-check draws and shrinks an input as numbers. Each of its `pieces` stands for one of a target's
// tokens, whole or damaged, and its `choices` seed the options and the cuts.
import fc from 'fast-check'

export const anyInput = fc.record(
  {
    pieces: fc.array(fc.nat(), { minLength: 1, maxLength: 8, size: 'max' }),
    choices: fc.nat(),
  },
  { noNullPrototype: true },
)

/** Returns a seeded function that gives a whole number below its argument. */
export function createDraw(seed) {
  let state = seed | 0
  return (limit) => {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 2) % limit
  }
}

export const pick = (draw, list) => list[draw(list.length)]

export const unitsOf = (token) =>
  typeof token === 'string' ? token.split('').map((unit) => unit.charCodeAt(0)) : Array.from(token)

/** The bytes or code units that `pieces` stand for. One piece in `damagedEvery` is not a whole token. */
export function spell(pieces, { tokens, isText, damagedEvery = 2 }) {
  const unitLimit = isText ? 0x10000 : 0x100
  const units = []
  for (const piece of pieces) {
    const draw = createDraw(piece)
    const token = pick(draw, tokens)
    const start = units.length
    for (const unit of token) units.push(unit)
    if (draw(damagedEvery) > 0) continue

    const at = start + draw(token.length)
    const anyUnit = draw(draw(2) ? 0x100 : unitLimit)
    const damage = draw(6)
    if (damage === 0) units.length = at
    else if (damage === 1) units[at] = anyUnit
    else if (damage === 2) units[at] ^= 1 << draw(8)
    else if (damage === 3) units[at] = (units[at] + draw(7) - 3) & (unitLimit - 1)
    else units.splice(start, token.length, anyUnit)
  }
  return units
}

/** `units` with a part of them repeated, so that they are about `length` long. */
export function stretch(units, draw, length) {
  if (units.length === 0) return units
  const isWhole = draw(3) === 0
  const start = isWhole ? 0 : draw(units.length)
  const end = isWhole ? units.length : start + 1 + draw(Math.min(units.length - start, 12))
  const result = units.slice(0, start)
  while (result.length < length) for (let at = start; at < end; at++) result.push(units[at])
  return result.concat(units.slice(end))
}

export function toText(units) {
  if (units.length < 8192) return String.fromCharCode.apply(null, units)
  return Buffer.from(Uint16Array.from(units).buffer).toString('utf16le')
}

const memory = new ArrayBuffer(1 << 18)

/** A view at any alignment, amid the bytes of earlier inputs. The next call overwrites it. */
export function toBytes(units, draw) {
  const bytes = new Uint8Array(memory, draw(16), units.length)
  for (let at = 0; at < units.length; at++) bytes[at] = units[at]
  return bytes
}

/** `whole` in several chunks, of which some may be empty. */
export function cutUp(whole, draw) {
  const chunks = []
  const longest = draw(2) && whole.length < 100 ? 3 : whole.length + 2
  for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += draw(longest))))
  return chunks
}
