// The engine's own test and mend for lone surrogates, from ES2024.
import { attempt } from '../../support/attempt.js'
import { once } from '../../support/once.js'

interface Es2024String {
  isWellFormed(): boolean
  toWellFormed(): string
}

const es2024 = (text: string) => text as unknown as Es2024String

// We rely on each to tell a pair from a lone surrogate.
const canTest = /* @__PURE__ */ once(() =>
  attempt(() => es2024('\ud83d\ude00').isWellFormed() && !es2024('\ud83d').isWellFormed()),
)
const canMend = /* @__PURE__ */ once(() =>
  attempt(() => es2024('\ude00\ud83d\ude00\ud83d').toWellFormed() === '\ufffd\ud83d\ude00\ufffd'),
)

export const isWellFormedByBuiltIn = (text: string): boolean | undefined =>
  canTest() ? es2024(text).isWellFormed() : undefined

export const toWellFormedByBuiltIn = (text: string): string | undefined =>
  canMend() ? es2024(text).toWellFormed() : undefined
