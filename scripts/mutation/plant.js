// Plants a seeded sample of Stryker's mutants in a copy of the source, each behind a switch.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Instrumenter } from '@stryker-mutator/instrumenter'

const instrumenter = new Instrumenter({ info() {}, debug() {}, isDebugEnabled: () => false })
const instrument = (files) =>
  instrumenter.instrument(files, { plugins: null, excludedMutations: [], ignorers: [] })

const STRYKERS_SWITCH = /function stryNS_9fa48\(\)[^]*?return isActive\(id\);\s*}/

/** Stryker's own switch counts in memory. This one writes to a file, so it sees into the command. */
const SWITCH = `function isMutant(id) {
  const { MUTANT, MUTANT_LOG } = (globalThis.mutantSettings ??= { ...globalThis.process?.env })
  if (MUTANT_LOG && !(globalThis.reachedMutants ??= new Set()).has(id)) {
    globalThis.reachedMutants.add(id)
    // Some tests leave the process no descriptor, disk space or getBuiltinModule.
    try {
      process.getBuiltinModule('fs').appendFileSync(MUTANT_LOG, JSON.stringify({ id }) + '\\n')
    } catch {}
  }
  return id === MUTANT
}`

const keyOf = ({ fileName, location, replacement }) =>
  JSON.stringify([fileName, location.start, location.end, replacement])

/** `count` mutants from each folder of `areas`, written into the files under `copy`. */
export async function plant(copy, areas, count, seed) {
  const read = (name) => readFileSync(join(copy, name), 'utf8')
  const rankOf = (mutant) =>
    createHash('sha256')
      .update(`${seed} ${keyOf(mutant)}`)
      .digest('hex')

  const sample = []
  for (const area of areas) {
    const { mutants } = await instrument(
      readdirSync(join(copy, 'src', area), { recursive: true })
        .filter((name) => /(?<!\.d)\.ts$/.test(name))
        .map((name) => `src/${area}/${name}`)
        .map((name) => ({ name, content: read(name), mutate: true })),
    )
    console.log(`${area}: ${count} of ${mutants.length} mutants`)
    const ranked = mutants.map((mutant) => ({ ...mutant, area, rank: rankOf(mutant) }))
    ranked.sort((a, b) => (a.rank < b.rank ? -1 : 1))
    sample.push(...ranked.slice(0, count).map((one, at) => ({ ...one, id: `${area}-${at + 1}` })))
  }

  for (const name of new Set(sample.map(({ fileName }) => fileName))) {
    const chosen = sample.filter(({ fileName }) => fileName === name)
    const mutate = chosen.map(({ location }) => location)
    const { files, mutants } = await instrument([{ name, content: read(name), mutate }])
    // A range also holds mutants that were not chosen.
    const switchOf = (_, strykersId) => {
      const key = keyOf(mutants.find(({ id }) => id === strykersId))
      const mutant = chosen.find((one) => keyOf(one) === key)
      return mutant ? `isMutant('${mutant.id}')` : 'false'
    }
    const planted = files[0].content
      .replace(STRYKERS_SWITCH, SWITCH)
      .replace(/stryMutAct_9fa48\("(\d+)"\)/g, switchOf)
      .replace(/stryCov_9fa48\([^)]*\)/g, '0')
    for (const { id } of chosen) {
      if (!planted.includes(`isMutant('${id}')`)) throw new Error(`${id} is not in ${name}`)
    }
    writeFileSync(join(copy, name), planted)
  }
  return sample
}
