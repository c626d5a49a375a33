// A machine's speed drifts, so contenders are compared round by round, and outliers are dropped.

const sorted = (values) => values.toSorted((a, b) => a - b)

export const quantile = (values, share) => sorted(values)[Math.round((values.length - 1) * share)]

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** The geometric mean of the middle half: a median that sees through a coarse clock. */
export function middleMean(values) {
  const dropped = Math.floor((values.length + 1) / 4)
  return geometricMean(sorted(values).slice(dropped, values.length - dropped))
}

/** Half the interquartile range, as a share of the median. */
export const spread = (values) =>
  (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / quantile(values, 0.5)

/** Their time over ours, for each round in which both ran. */
export const ratiosByRound = (theirs, ours) =>
  theirs.slice(0, ours.length).map((time, round) => time / ours[round])
