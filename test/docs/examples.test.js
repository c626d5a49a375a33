// Runs the examples in the README, the docs and the doc comments. `code // => value` is an assertion.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync, symlinkSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { entries } from '../../scripts/lib/entries.js'
import { manifest, root } from '../../scripts/lib/project.js'
import * as snippets from '../integration/snippets.js'
import { createProject } from '../support/project.js'

const read = (path) => readFileSync(join(root, path), 'utf8')
const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name))

const pages = ['README.md', ...filesIn('docs', '.md')]
const blocksOf = (page, language) =>
  Array.from(
    read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, code]) => code,
  )

/** The anchor that GitHub gives each heading. */
const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const project = createProject()
mkdirSync(join(project.folder, 'node_modules/.bin'), { recursive: true })
symlinkSync(root, join(project.folder, 'node_modules', manifest.name))
symlinkSync(join(root, 'node_modules/jsdom'), join(project.folder, 'node_modules/jsdom'))
symlinkSync(
  join(root, manifest.bin['web-encoding']),
  join(project.folder, 'node_modules/.bin/web-encoding'),
)

function runExample(code) {
  const checked = code.replace(
    /^( *)(?:const \w+ = )?(.+) \/\/ => (.+)$/gm,
    (line, indent, actual, expected) => {
      const name = line.match(/^ *const (\w+)/)?.[1]
      return `${name ? line : ''}\n${indent}assert.deepEqual(${name ?? actual}, ${expected});`
    },
  )
  assert.match(checked, /assert\.deepEqual/, `This example asserts nothing:\n${code}`)
  project.write({ 'example.mjs': `import assert from 'node:assert/strict'\n${checked}` })
  project.run(process.execPath, 'example.mjs')
}

for (const page of pages) {
  test(`${page}: its examples run, or are what the integration tests run`, () => {
    for (const code of [...blocksOf(page, 'js'), ...blocksOf(page, 'json')]) {
      if (!Object.values(snippets).includes(code)) runExample(code)
    }
  })

  test(`${page}: its links lead somewhere`, () => {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = read(file ? join(dirname(page), file) : page)
      assert.ok(anchor ? anchorsOf(target).includes(anchor) : target.length > 0, link)
    }
  })
}

test('the transcripts in docs/command.md print what they show', () => {
  const transcripts = blocksOf('docs/command.md', 'console').join('')
  const commands = [...transcripts.matchAll(/^\$ (.+)\n((?:[^$].*\n)*)/gm)]
  assert.notDeepEqual(commands, [])
  for (const [, command, output] of commands) {
    const { stdout } = project.spawn('bash', [
      '-c',
      `PATH=$PWD/node_modules/.bin:$PATH; exec 2>&1; ${command}`,
    ])
    assert.equal(stdout, output, command)
  }
})

const examples = new Map()
for (const file of filesIn('src', '.ts')) {
  const documented =
    / \* @example\n((?: \* .*\n)+) \*\/\nexport (?:async )?(?:const|function) (\w+)/g
  for (const [, lines, name] of read(file).matchAll(documented)) {
    examples.set(name, lines.replace(/^ \* /gm, ''))
  }
}

for (const entry of entries.filter((name) => !/^(polyfill|encodings\/|encoding-)/.test(name))) {
  test(`${entry}: every export has a doc comment whose example runs`, async () => {
    const names = Object.keys(await import(`${manifest.name}/${entry}`))
    assert.deepEqual(
      names.filter((name) => !examples.has(name)),
      [],
    )
    const code = names.map((name) => `{\n${examples.get(name)}}`).join('\n')
    runExample(`import { ${names} } from '${manifest.name}/${entry}'\n${code}`)
  })
}
