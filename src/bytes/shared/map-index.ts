/** Drops the index that `texts.map(reader)` passes where the reader has an optional argument. */
export const unlessIndex = <Argument>(argument: Argument): Argument | undefined =>
  typeof argument === 'number' ? undefined : argument
