// Runs the examples in every Markdown page and doc comment. `code // => value` is an assertion.
import assert from 'node:assert/strict'
import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { test } from 'node:test'
import { entries } from '../../scripts/lib/entries.js'
import { manifest, root } from '../../scripts/lib/project.js'
import * as snippets from '../integration/snippets.js'
import { blocksOf, createReadersProject, filesIn, pages, read } from './pages.js'

/** The anchor that GitHub gives each heading. */
const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const project = createReadersProject()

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

const withoutCode = (markdown) => markdown.replace(/^```[^]*?^```/gm, '')

for (const page of pages) {
  test(`${page}: its examples run, or are what the integration tests run`, () => {
    for (const code of blocksOf(read(page), '(?:js|json)')) {
      if (!Object.values(snippets).includes(code)) runExample(code)
    }
  })

  test(`${page}: its links lead somewhere`, () => {
    for (const [link, file, anchor] of withoutCode(read(page)).matchAll(
      /\]\((?!https:)([^)#]*)#?([^)]*)\)/g,
    )) {
      const target = file ? join(dirname(page), file) : page
      assert.ok(existsSync(join(root, target)), link)
      if (anchor) assert.ok(anchorsOf(read(target)).includes(anchor), link)
    }
  })
}

// The `bash` that Windows finds is often WSL's, which has its own files and its own Node.
const hasShell = process.platform !== 'win32' && !project.spawn('bash', ['-c', ':']).error
const skip = !hasShell && 'they need bash, on Linux or macOS'
if (skip) console.warn(`SKIPPED the transcripts in docs/command.md: ${skip}`)

test('the transcripts in docs/command.md print what they show', { skip }, () => {
  const bin = join(project.folder, 'node_modules/.bin')
  mkdirSync(bin)
  symlinkSync(join(root, manifest.bin['web-encoding']), join(bin, 'web-encoding'))
  const transcripts = blocksOf(read('docs/command.md'), 'console').join('')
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

const examples = []
for (const file of filesIn('src', '.ts')) {
  const documented =
    / \* @example\n((?: \* .*\n)+) \*\/\nexport (?:async )?(?:const|let|function) (\w+)/g
  for (const [, lines, name] of read(file).matchAll(documented)) {
    examples.push({ name, file, code: lines.replace(/^ \* /gm, '') })
  }
}

/** Two entries may export one name, each from a file of its own. */
function exampleFor(name, entry) {
  const source = read(`src/entries/${entry}.ts`)
  const all = examples.filter((example) => example.name === name)
  return all.find(({ file }) => source.includes(`/${basename(file, '.ts')}.js'`)) ?? all[0]
}

/** The tables that the examples of the functions it shares with `charsets` use. */
const FOR_LITE = ['charsets/dos', 'encodings/shift_jis']

for (const entry of entries.filter((name) => !/^(polyfill|encoding-)|\//.test(name))) {
  test(`${entry}: every export has a doc comment whose example runs`, async () => {
    const exported = Object.keys(await import(`${manifest.name}/${entry}`))
    // Only the iconv-lite entry has a default export.
    const names = exported.map((name) => (name === 'default' ? 'iconv' : name))
    const imports = exported.map((name, at) => `${name} as ${names[at]}`)
    assert.deepEqual(
      names.filter((name) => !exampleFor(name, entry)),
      [],
    )
    const tables = entry === 'charsets-lite' ? FOR_LITE : []
    runExample(
      [
        ...tables.map((table) => `import '${manifest.name}/${table}'`),
        `import { ${imports} } from '${manifest.name}/${entry}'`,
        ...names.map((name) => `{\n${exampleFor(name, entry).code}}`),
      ].join('\n'),
    )
  })
}
