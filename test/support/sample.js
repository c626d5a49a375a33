// A sweep tries every case, unless `npm test` asks for a sample. The checks are the same in both.

export const IS_SAMPLED = process.env.SAMPLE_SWEEPS === '1'

/** The title of a sweep, which must not claim every case when only some were tried. */
export const sweepTitle = (title) => (IS_SAMPLED ? `${title} (a sample)` : title)

/**
 * All of `cases`, or one from each run of `oneIn`, so that a sample spans the whole range.
 * The same `seed`, which is any text, always picks the same cases.
 */
export function sample(cases, oneIn, seed) {
  if (!IS_SAMPLED) return cases
  let state = [...seed].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), 1)
  const picked = []
  for (let start = 0; start < cases.length; start += oneIn) {
    state = (Math.imul(state, 1_103_515_245) + 12_345) | 0
    picked.push(cases[start + ((state >>> 16) % Math.min(oneIn, cases.length - start))])
  }
  return picked
}

/** Options for a test that is too slow for `npm test` and has no cases to take a sample of. */
export const wholeRunOnly = IS_SAMPLED ? { skip: 'it is slow; `npm run test:all` runs it' } : {}
