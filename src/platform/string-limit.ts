/** V8's limit, the lowest among browsers. */
const LONGEST_STRING = 2 ** 29 - 24

/** Whether building a string this long could exhaust the heap before the engine refused it. */
export const isRiskyLength = (length: number): boolean => length > LONGEST_STRING
