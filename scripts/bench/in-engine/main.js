import { byteRows } from './byte-rows.js'
import { charsetRows } from './charset-rows.js'
import { detectionRows } from './detection-rows.js'
import { consumed, measure } from './measure.js'
import { sweepRows } from './sweep-rows.js'
import { textRows } from './text-rows.js'

export { SAMPLES } from './text-rows.js'

/** They would take minutes, and be last by far. On Hermes, Buffer is a package and not the engine's. */
const TOO_SLOW_FOR_LARGE_INPUT = [
  'text-encoding',
  'base64-js',
  ...(globalThis.HermesInternal ? ['iconv-lite', 'Buffer'] : []),
]

export const rowsOf = (samples, filter, detectors) =>
  [
    ...textRows(samples),
    ...charsetRows(samples),
    ...byteRows,
    ...detectionRows(samples, detectors),
    ...sweepRows(samples),
  ].filter(({ name }) => new RegExp(filter, 'i').test(name))

/** Prints a line of JSON for each row whose name matches the filter. */
export function main({ samples, filter, timing }, print, detectors) {
  const rows = rowsOf(samples, filter, detectors)
  // Unrecorded, so that the first row does not pay for growing the heap and starting the compiler.
  measure(rows[0].prepare(), timing)
  for (const { name, prepare } of rows) {
    const row = prepare()
    if (!row.contenders.ours) throw new Error(`We cannot run "${name}"`)
    const columns = Object.keys(row.contenders)
    const unranked = ['copy', ...(row.unranked ?? [])]
    if (row.size > 1e6) {
      for (const peer of TOO_SLOW_FOR_LARGE_INPUT) row.contenders[peer] = undefined
    }
    const results = measure(row, timing)
    print(JSON.stringify({ name, size: row.size, columns, unranked, results, sink: consumed() }))
  }
}
