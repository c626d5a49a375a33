// Compiles one program twice: against @exodus/bytes, and with this package under that name.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { bin, root } from '../../scripts/lib/project.js'
import { PEER_ENTRIES, PEER_FOLDER } from '../support/alias/compare.js'
import { temporaryFolder } from '../support/project.js'

const scratch = temporaryFolder()

const program = readFileSync(new URL('../support/alias/program.mts', import.meta.url), 'utf8')

const declaredIn = (entry) =>
  Array.from(
    readFileSync(join(PEER_FOLDER, entry.replace(/js$/, 'd.ts')), 'utf8').matchAll(
      /^export (type|interface|function|const) (\w+)/gm,
    ),
    ([, kind, name]) => ({ name, isType: kind === 'type' || kind === 'interface' }),
  )

/** Names every export that the peer declares, and holds its types and functions to the peer's own. */
const surface = PEER_ENTRIES.flatMap((entry, at) => [
  `import * as tested${at} from '@exodus/bytes/${entry}'`,
  `import * as peer${at} from 'peer/${entry}'`,
  `export const names${at}: Record<keyof typeof peer${at}, unknown> = tested${at}`,
  ...declaredIn(entry).flatMap(({ name, isType }) => {
    const [tested, peer] = [`tested${at}.${name}`, `peer${at}.${name}`]
    return isType
      ? [
          `export const to${name}${at} = (value: ${peer}): ${tested} => value`,
          `export const from${name}${at} = (value: ${tested}): ${peer} => value`,
        ]
      : /^[a-z]/.test(name)
        ? [`${tested} satisfies typeof ${peer}`]
        : []
  }),
]).join('\n')

function compile(name, packageFolder, lib) {
  const folder = join(scratch, `${name}-${lib.length}`)
  const link = (target, path) => symlinkSync(target, join(folder, 'node_modules', path), 'junction')
  mkdirSync(join(folder, 'node_modules/@exodus'), { recursive: true })
  link(packageFolder, '@exodus/bytes')
  link(PEER_FOLDER, 'peer')
  link(join(root, 'node_modules/@types'), '@types')
  writeFileSync(join(folder, 'surface.mts'), surface)
  // docs/migrating.md lists these lines as a difference, so they must go on failing.
  const isDifferent = name === 'ours' && !lib.includes('dom')
  const marked = program.replace(/^.*Needs the DOM's types\.$/gm, '// @ts-expect-error\n$&')
  writeFileSync(join(folder, 'program.mts'), isDifferent ? marked : program)
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'node16',
    target: 'es2022',
    lib,
    types: ['node'],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const { stdout, stderr, status } = spawnSync(process.execPath, [bin('tsc')], {
    cwd: folder,
    encoding: 'utf8',
  })
  assert.equal(stdout + stderr, '')
  assert.equal(status, 0)
}

test("the peer's exported types are found", () => {
  assert.equal(PEER_ENTRIES.flatMap(declaredIn).filter(({ isType }) => isType).length, 18)
})

for (const [name, folder] of Object.entries({ peer: PEER_FOLDER, ours: root })) {
  for (const lib of [['es2022'], ['es2022', 'dom']]) {
    test(`the program compiles against ${name}, with ${lib.join(' and ')}`, () =>
      compile(name, folder, lib))
  }
}
