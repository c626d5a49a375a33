// The engine's own String.prototype.toWellFormed, from ES2024.
import { attempt } from '../../support/attempt.js'
import { once } from '../../support/once.js'

const mend = (text: string): string =>
  (text as unknown as { toWellFormed(): string }).toWellFormed()

/** We rely on it to tell a pair from each kind of lone surrogate. */
const canMend = /* @__PURE__ */ once(() =>
  attempt(() => mend('\ude00\ud83d\ude00\ud83d') === '\ufffd\ud83d\ude00\ufffd'),
)

export const toWellFormedByBuiltIn = (text: string): string | undefined =>
  canMend() ? mend(text) : undefined
