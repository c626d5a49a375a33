import { byteRows } from './byte-rows.js'
import { consumed, measure } from './measure.js'
import { textRows } from './text-rows.js'

export { SAMPLES } from './text-rows.js'

export const rowsOf = (samples, filter) =>
  [...textRows(samples), ...byteRows].filter(({ name }) => new RegExp(filter, 'i').test(name))

/** Prints a line of JSON for each row whose name matches the filter. */
export function main({ samples, filter, timing }, print) {
  for (const { name, prepare } of rowsOf(samples, filter)) {
    const row = prepare()
    const columns = Object.keys(row.contenders)
    const unranked = ['copy', ...(row.unranked ?? [])]
    // It would take minutes, and be last by far.
    if (row.size > 1e6) row.contenders['text-encoding'] = undefined
    const results = measure(row, timing)
    print(JSON.stringify({ name, size: row.size, columns, unranked, results, sink: consumed() }))
  }
}
