// Passes quickly over text that needs no repair.
import { once } from '../../support/once.js'
import { isContinuation, misreadings, SPACE, sequenceLength } from './misreadings.js'
import { readStretch, SURE_GAIN } from './stretches.js'

/** For each code unit, a bit for each misreading in which it has that part in a sequence. */
const roles = /* @__PURE__ */ once(() => {
  const leads = new Uint8Array(0x10000)
  const continuations = new Uint8Array(0x10000)
  misreadings().forEach((bytes, index) => {
    for (let unit = 0x80; unit < 0x10000; unit++) {
      if (sequenceLength(bytes[unit])) leads[unit] |= 1 << index
      else if (isContinuation(bytes[unit])) continuations[unit] |= 1 << index
    }
  })
  return { leads, continuations }
})

/** "Â", "Ã", "Å", "Ă", "Ĺ" and "Г": before A0 they stand for a no-break space, "à" and "Š". */
const mayLeadSpace = (unit: number): boolean =>
  unit < 0x100
    ? unit === 0xc2 || unit === 0xc3 || unit === 0xc5
    : unit === 0x102 || unit === 0x139 || unit === 0x413

/** The index of the first stretch from `from` on that is surely damage, or -1. */
export function findDamage(text: string, from: number): number {
  const { leads, continuations } = roles()
  const all = misreadings()
  // No stretch is weighed twice, which keeps the time linear.
  const weighedUpTo = all.map(() => 0)
  let leading = 0
  // V8 is several times slower at `text.charCodeAt` once it has met many kinds of string there.
  const { charCodeAt } = String.prototype
  for (let at = from, { length } = text; at < length; at++) {
    const unit = charCodeAt.call(text, at)
    if (leading === 0 && unit < 0x80) continue
    let candidates = leading & continuations[unit]
    if (unit === SPACE && leading !== 0) {
      const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0
      candidates = mayLeadSpace(text.charCodeAt(at - 1)) ? leading : leading & continuations[next]
    }
    leading = leads[unit]
    for (let index = 0; candidates !== 0; index++, candidates >>= 1) {
      if (!(candidates & 1) || at <= weighedUpTo[index]) continue
      const { end, gain } = readStretch(text, at - 1, all[index])
      if (gain >= SURE_GAIN) return at - 1
      weighedUpTo[index] = end
    }
  }
  return -1
}
