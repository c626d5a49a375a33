import * as charsets from 'web-encoding-polyfill/charsets'
import { GARBLINGS, MISREADINGS } from '../../scripts/repair/garble.js'
import { decoratedLines, nameLines } from '../../scripts/repair/lines.js'
import { pick } from '../fuzz/inputs.js'
import { repairTarget } from '../fuzz/targets/repair.js'
import { EDGE_CHARACTERS, resultsOfTarget, seeded, testRecorded } from './record.js'

const { repairText } = charsets

const garblings = Object.values(GARBLINGS)
const NEIGHBOURS = ['', '', ' ', ' ', ' ', ...'aAxX5.,:?“«é©я─\n', 'la ', 'de']

testRecorded('repairing names, whole and in part', () => {
  const names = nameLines('tuning')
  const lines = decoratedLines('tuning', names, 2000)
  return seeded(12_000, (draw) => {
    const line = pick(draw, draw(2) ? names : lines)
    const cut = draw(3) ? 0 : draw(line.length)
    return repairText(line.slice(0, cut) + pick(draw, garblings)(line.slice(cut)))
  })
})

testRecorded('repairing one character, with little around it', () => {
  const misreadings = Object.values(MISREADINGS)
  const latin = [...EDGE_CHARACTERS.slice(0, 0x100), ...'\xa0àŠ±£¥'.repeat(8)]
  return seeded(120_000, (draw) => {
    const around = () => pick(draw, NEIGHBOURS) + pick(draw, NEIGHBOURS)
    const character = pick(draw, draw(2) ? latin : EDGE_CHARACTERS)
    const garbled = pick(draw, misreadings)(character)
    return repairText(around() + (draw(2) ? garbled : garbled.replace('\xa0', ' ')) + around())
  })
})

testRecorded("repairing the fuzzer's inputs", () =>
  resultsOfTarget(repairTarget({ main: charsets }), 8000),
)
