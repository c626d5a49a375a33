// The headline figures, and the floors below which the evaluation fails.

const inGroup =
  (...groups) =>
  ({ group }) =>
    groups.includes(group)

const isCandidate = inGroup('common', 'rarer')

/**
 * Each is the percentage of the trials `over` which `counts` holds. The quick form has only tables
 * and lists, which give less evidence than prose, so fewer of its guesses are confident.
 */
const FIGURES = [
  { title: 'Right, in the common encodings', over: inGroup('common'), counts: 'right', floor: 96 },
  { title: 'Right, in the rarer candidates', over: inGroup('rarer'), counts: 'right', floor: 90 },
  {
    title: 'Right when confident, in any charset or none',
    over: ({ group, confident }) => confident && group !== 'baseline',
    counts: 'right',
    floor: 99.5,
  },
  {
    title: 'Confident, of texts',
    over: isCandidate,
    counts: 'confident',
    floor: 70,
    quickFloor: 69,
  },
  {
    title: 'Confident, of documents',
    over: (trial) => isCandidate(trial) && trial.isDocument,
    counts: 'confident',
    floor: 95,
    quickFloor: 93.5,
  },
  { title: 'Right among the first five', over: isCandidate, counts: 'inFirstFive', floor: 99 },
  // These two are half a point below version 0.2.0.
  {
    title: 'Right, of the baseline’s documents',
    over: ({ kind }) => kind === 'baseline-documents',
    counts: 'right',
    floor: 99.5,
  },
  {
    title: 'Right, of the baseline’s lines',
    over: ({ kind }) => kind === 'baseline-lines',
    counts: 'right',
    floor: 98.2,
  },
]

export const percentage = (trials, holds) => (100 * trials.filter(holds).length) / trials.length

/** A figure that no trial bears on is left out. */
export const figuresOf = (trials, isQuick = false) =>
  FIGURES.flatMap(({ title, over, counts, quickFloor, floor: fullFloor }) => {
    const floor = (isQuick && quickFloor) || fullFloor
    const own = trials.filter(over)
    const value = percentage(own, (trial) => trial[counts])
    return own.length > 0 ? [{ title, count: own.length, value, floor, isMet: value >= floor }] : []
  })
