// `npm start`: prose through its legacy encodings and back, on Node and on Hermes.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundleForHermes, hermes, NO_HERMES } from '../lib/hermes.js'
import { root } from '../lib/project.js'
import { encodable, proseOf } from '../lib/prose.js'
import { showRoundTrips } from './round-trips.js'

const LABELS = {
  jpn: ['Shift_JIS', 'EUC-JP', 'ISO-2022-JP'],
  cmn_hans: ['GBK', 'gb18030'],
  cmn_hant: ['Big5'],
  kor: ['EUC-KR'],
  rus: ['windows-1251', 'KOI8-R'],
  fra: ['windows-1252', 'macintosh'],
}

const samples = Object.entries(LABELS).flatMap(([language, labels]) =>
  labels.map((label) => ({ label, text: encodable(proseOf(language), label) })),
)

console.log(`The Universal Declaration of Human Rights, there and back, on Node ${process.version}`)
showRoundTrips(samples, console.log)

if (hermes) {
  console.log('\nAnd on Hermes 0.12')
  const script = join(root, '.build/demo.js')
  const source = `import { showRoundTrips } from './scripts/demo/round-trips.js'
    showRoundTrips(${JSON.stringify(samples)}, print)`
  writeFileSync(script, bundleForHermes(source))
  execFileSync(hermes, ['-w', script], { stdio: 'inherit' })
} else {
  console.log(`\nNot run on Hermes: ${NO_HERMES}.`)
}
