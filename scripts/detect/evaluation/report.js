// Prints the results as Markdown.
import { percentage } from './figures.js'
import { read } from './trials.js'

function printTable(title, header, rows) {
  if (rows.length === 0) return
  const rule = header.map((_, at) => (at === 0 ? '---' : '--:'))
  console.log(`\n### ${title}\n`)
  for (const cells of [header, rule, ...rows]) console.log(`| ${cells.join(' | ')} |`)
}

function groupBy(trials, keyOf) {
  const groups = new Map()
  for (const trial of trials) {
    const key = keyOf(trial)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key).push(trial)
  }
  return [...groups]
}

export function printFigures(figures) {
  const rows = figures.map(({ title, count, value, floor, isMet }) => [
    title,
    count,
    value.toFixed(2),
    isMet ? floor : `${floor} MISSED`,
  ])
  printTable('Figures', ['Figure', 'Inputs', '%', 'Floor'], rows)
}

function printBreakdown(title, key, trials, peers) {
  if (trials.length === 0) return
  const share = (own, holds) => percentage(own, holds).toFixed(1)
  const groups = [...groupBy(trials, (trial) => trial[key]), ['**All**', trials]]
  const rows = groups.map(([name, own]) => [
    name,
    own.length,
    share(own, (trial) => trial.right),
    share(own, (trial) => trial.inFirstFive),
    share(own, (trial) => trial.confident),
    own.filter((trial) => trial.confident && !trial.right).length,
    ...peers.map((peer) => share(own, (trial) => trial.rightPeers.includes(peer))),
  ])
  const columns = [
    'Inputs',
    'Right (%)',
    'In first five (%)',
    'Confident (%)',
    'Confident and wrong',
  ]
  const heading = key[0].toUpperCase() + key.slice(1)
  printTable(title, [heading, ...columns, ...peers.map((peer) => `${peer} (%)`)], rows)
}

function printConfusions(trials) {
  const wrong = trials.filter((trial) => !trial.right)
  const rows = groupBy(
    wrong,
    ({ charset, guess }) => `${charset ?? 'binary'} as ${guess ?? 'binary'}`,
  )
    .map(([pair, own]) => [pair, own.length, own.filter((trial) => trial.confident).length])
    .toSorted((a, b) => b[1] - a[1])
  printTable('Usual confusions', ['Confusion', 'Count', 'Confident'], rows.slice(0, 12))
}

export function printTables(trials, peers) {
  const where = (key, ...values) => trials.filter((trial) => values.includes(trial[key]))
  const candidates = where('group', 'common', 'rarer')
  printBreakdown('By kind', 'kind', [...candidates, ...where('group', 'binary')], peers)
  printBreakdown('By size', 'size', candidates, peers)
  printBreakdown('Common encodings', 'charset', where('group', 'common'), peers)
  printBreakdown('Rarer candidates', 'charset', where('group', 'rarer'), peers)
  printBreakdown('Charsets that are not candidates', 'charset', where('group', 'outside'), peers)
  printConfusions(candidates)
  printBreakdown('Baseline documents', 'charset', where('kind', 'baseline-documents'), peers)
  printBreakdown('Baseline lines', 'charset', where('kind', 'baseline-lines'), peers)
}

const EXCERPT_LENGTH = 70

/** Controls are escaped, so that a wrong reading cannot send commands to the terminal. */
const excerpt = (text, start) =>
  JSON.stringify(text.slice(start, start + EXCERPT_LENGTH)).replace(
    /[\p{Cc}\p{Cf}\p{Co}]/gu,
    (one) => `\\u{${one.codePointAt(0).toString(16)}}`,
  )

/** Shows the true text and the guess's, from just before they first differ. */
export function printMiss({ kind, language, charset, guess, confident, inFirstFive, bytes }) {
  const notes = [confident ? 'CONFIDENT' : 'unsure', ...(inFirstFive ? [] : ['not in first five'])]
  const what = `${kind}, ${language}, ${bytes.length} bytes`
  console.log(`${charset ?? 'binary'} as ${guess ?? 'binary'} (${notes.join(', ')}): ${what}`)
  const texts = [charset, guess].filter(Boolean).map((name) => read(bytes, name))
  const difference = texts[0].split('').findIndex((unit, at) => unit !== texts.at(-1)[at])
  for (const text of new Set(texts)) console.log(`  ${excerpt(text, Math.max(0, difference - 20))}`)
  if (bytes.length <= 32) console.log(`  ${Buffer.from(bytes).toString('hex')}`)
}
