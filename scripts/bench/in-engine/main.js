import { consumed, measure } from './measure.js'
import { textRows } from './text-rows.js'

export { SAMPLES } from './text-rows.js'

export const rowsOf = (samples, filter) =>
  textRows(samples).filter(({ name }) => new RegExp(filter, 'i').test(name))

/** Prints a line of JSON for each row whose name matches the filter. */
export function main({ samples, filter, timing }, print) {
  for (const { name, prepare } of rowsOf(samples, filter)) {
    const row = prepare()
    const columns = Object.keys(row.contenders)
    const results = measure(row, timing)
    print(JSON.stringify({ name, size: row.size, columns, results, sink: consumed() }))
  }
}
