// The README's chart: our speed beside the peer's, for a few rows on each engine.
import { formatSpeed, megabytesPerSecond, ratioTo } from './report.js'
import { PEER } from './targets.js'

const ROWS = {
  'decode, utf-8 rus, 24 KB': 'Decode UTF-8, Russian',
  'decode, windows-1251 rus, 24 KB': 'Decode windows-1251',
  'decode, shift_jis jpn, 24 KB': 'Decode Shift_JIS',
  'new decoder, utf-8 ascii, 16 B': 'New decoder, 16 bytes',
  'encode, utf-8 rus, 24 KB': 'Encode UTF-8, Russian',
  'legacy encode, shift_jis jpn, 24 KB': 'Encode Shift_JIS',
}
const PANELS = { node24: 'Node 24', hermesV1: 'Hermes V1' }
const SERIES = [
  { title: 'web-encoding-polyfill', colour: '#0969da' },
  { title: PEER, colour: '#afb8c1' },
]

const [LEFT, TOP, PANEL_WIDTH, LONGEST_BAR, ROW_HEIGHT, BAR_HEIGHT] = [165, 40, 280, 220, 36, 13]

const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`

const bar = (x, y, width, colour) =>
  `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR_HEIGHT}" rx="2" fill="${colour}"/>`

function panel(x, title, rows) {
  const speeds = Object.keys(ROWS).map((name) => {
    const row = rows?.find((candidate) => candidate.name === name)
    if (!row) throw new Error(`The chart needs the row "${name}" on ${title}`)
    const ours = megabytesPerSecond(row.size, row.results.ours)
    // The ratio is taken round by round, so a drift in the machine's speed favours neither bar.
    return [ours, ours / ratioTo(row, [PEER])]
  })
  const scale = LONGEST_BAR / Math.max(...speeds.flat())
  const bars = speeds.flatMap((pair, row) =>
    pair.flatMap((speed, series) => {
      const y = TOP + row * ROW_HEIGHT + series * (BAR_HEIGHT + 1)
      const label = text(
        Math.round(x + speed * scale + 5),
        y + 11,
        formatSpeed(speed),
        'font-size="11"',
      )
      return [bar(x, y, speed * scale, SERIES[series].colour), label]
    }),
  )
  return [text(x, TOP - 14, `${title}, MB/s`, 'font-weight="bold"'), ...bars]
}

export function drawChart(rowsByEngine) {
  const width = LEFT + Object.keys(PANELS).length * PANEL_WIDTH
  const bottom = TOP + Object.keys(ROWS).length * ROW_HEIGHT + 4
  const shapes = [
    ...Object.values(ROWS).map((title, row) =>
      text(LEFT - 10, TOP + row * ROW_HEIGHT + 18, title, 'text-anchor="end"'),
    ),
    ...Object.entries(PANELS).flatMap(([engine, title], at) =>
      panel(LEFT + at * PANEL_WIDTH, title, rowsByEngine[engine]),
    ),
    ...SERIES.flatMap(({ title, colour }, at) => [
      bar(LEFT + at * 180, bottom, BAR_HEIGHT, colour),
      text(LEFT + at * 180 + 19, bottom + 11, title),
    ]),
  ]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 28}" font-family="sans-serif" font-size="12" fill="#1f2328">
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${shapes.join('\n')}
</svg>
`
}
