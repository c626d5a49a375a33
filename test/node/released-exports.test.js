// Every entry and export of each release is still there. Unlike the API report, this list is never
// regenerated, so a name cannot leave it by accident.
import assert from 'node:assert/strict'
import { mkdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { bin, manifest, root } from '../../scripts/lib/project.js'
import { createProject } from '../support/project.js'

const releases = createRequire(import.meta.url)('../support/released-exports.json')

const entries = Object.values(releases).flatMap((release) =>
  Object.entries({ '': release.encoding, ...release }),
)

const imports = entries.flatMap(([entry, names]) => {
  const paths = entry ? [`/${entry}`, `/${entry}.js`] : ['']
  return paths.map((path) => ({
    from: manifest.name + path,
    names: names ? names.split(', ') : [],
  }))
})

const project = createProject()
mkdirSync(join(project.folder, 'node_modules'))
symlinkSync(root, join(project.folder, 'node_modules', manifest.name), 'junction')

for (const [file, load] of Object.entries({ 'a.mjs': 'await import', 'a.cjs': 'require' })) {
  test(`each value is there, by ${load}`, () => {
    const lines = imports.map(({ from, names }) => {
      const values = JSON.stringify(names.filter((name) => !name.startsWith('type ')))
      return `check('${from}', ${load}('${from}'), ${values})`
    })
    project.write({
      [file]: `const check = (from, module, names) =>
          names.forEach((name) => typeof module[name] === 'function' || console.log(from, name))
        ${lines.join('\n')}`,
    })
    assert.equal(project.run(process.execPath, file), '')
  })
}

test('each value and type is declared', () => {
  const program = imports
    .map(({ from, names }, at) => {
      return `import { ${names.map((name, index) => `${name} as _${at}_${index}`)} } from '${from}'`
    })
    .join('\n')
  project.write({ 'a.mts': program, 'a.cts': program })
  const options = ['--noEmit', '--skipLibCheck', '--module', 'node16']
  assert.equal(project.run(process.execPath, bin('tsc'), ...options, 'a.mts', 'a.cts'), '')
})

test('the command keeps its name', () => assert.ok('web-encoding' in manifest.bin))
