import { consumed, measure } from './measure.js'
import { textRows } from './text-rows.js'

/** Prints a line of JSON for each row whose name matches the filter. */
export function main({ samples, filter, timing }, print) {
  const pattern = new RegExp(filter, 'i')
  for (const { name, prepare } of textRows(samples)) {
    if (!pattern.test(name)) continue
    const row = prepare()
    const columns = Object.keys(row.contenders)
    const results = measure(row, timing)
    print(JSON.stringify({ name, size: row.size, columns, results, sink: consumed() }))
  }
}
