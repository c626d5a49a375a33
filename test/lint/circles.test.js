// The linter's own rule passes over imports of types and `import()`. A reader follows those too.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { createProject } from '../support/project.js'

const IMPORTED_NAME = /\b(?:from|import)[\s(]*'([^']+)'/g

const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  )

function importsOf(file, folder) {
  const resolve = ([, fileName]) => {
    if (fileName.startsWith('.')) return join(dirname(file), fileName.replace(/\.js$/, '.ts'))
    if (!fileName.startsWith('#backend/')) return []
    const backends = join(folder, 'backends')
    const module = `${fileName.slice('#backend/'.length)}.ts`
    return readdirSync(backends).map((target) => join(backends, target, module))
  }
  const imports = [...readFileSync(file, 'utf8').matchAll(IMPORTED_NAME)]
  return imports.flatMap(resolve).filter((path) => existsSync(path))
}

function circlesIn(folder) {
  const circles = []
  const seen = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) {
      const circle = [...trail.slice(trail.indexOf(file)), file]
      circles.push(circle.map((path) => relative(folder, path)).join(' > '))
    } else if (!seen.has(file)) {
      seen.add(file)
      for (const next of importsOf(file, folder)) visit(next, [...trail, file])
    }
  }
  for (const file of filesIn(folder).sort()) if (file.endsWith('.ts')) visit(file, [])
  return circles
}

test('no file of the source imports itself by way of others', () => {
  assert.deepEqual(circlesIn(join(root, 'src')), [])
})

test('a circle through a type, a re-export and import() is found', () => {
  const { folder, write } = createProject()
  write({
    'a.ts': "import type { B } from './b.js'",
    'b.ts': "export * from './c.js'",
    'c.ts': "export const load = () => import('./a.js')",
  })
  assert.deepEqual(circlesIn(folder), ['a.ts > b.ts > c.ts > a.ts'])
})
