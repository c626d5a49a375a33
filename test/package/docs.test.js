// The docs are read where the package is installed, so what they link to must be packed too.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { JSDOM } from 'jsdom'
import { marked } from 'marked'
import { manifest } from '../../scripts/lib/project.js'
import { filesIn } from '../../scripts/lib/suite-copy.js'
import { createProject, packTarball } from '../support/project.js'

const project = createProject()
project.run('tar', '-xzf', packTarball())

// Links are looked up in this list and not on the disk, which may ignore letter case.
const files = filesIn(project.folder, ['package'])
const pages = files.filter((file) => file.endsWith('.md'))

const render = (page) =>
  JSDOM.fragment(marked.parse(readFileSync(join(project.folder, page), 'utf8')))

const targetsOf = (page) =>
  Array.from(render(page).querySelectorAll('[href], [src], [srcset]')).flatMap((element) =>
    ['href', 'src', 'srcset'].flatMap((name) => element.getAttribute(name) ?? []),
  )

/** The anchor that GitHub gives each heading. */
const anchorsOf = (page) =>
  Array.from(render(page).querySelectorAll('h1, h2, h3, h4, h5, h6'), ({ textContent }) =>
    textContent
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function isBroken(target, page) {
  if (URL.canParse(target)) return false
  const { pathname, hash } = new URL(target, `file:///${page}`)
  const [file, anchor] = [pathname, hash].map((part) => decodeURIComponent(part.slice(1)))
  if (anchor && pages.includes(file)) return !anchorsOf(file).includes(anchor)
  return !files.some((packed) => packed === file || packed.startsWith(file.replace(/\/?$/, '/')))
}

test('the tarball holds the manual, and each page that package.json names', () => {
  const named = manifest.files.filter((name) => /^[^!].*\.md$/.test(name))
  for (const page of ['README.md', 'docs/api.md', ...named]) {
    assert.ok(pages.includes(`package/${page}`), page)
  }
})

test('a link to a missing file or heading, or out of the tarball, counts as broken', () => {
  const readme = 'package/README.md'
  assert.ok(targetsOf(readme).some((target) => target.startsWith('docs/')))
  for (const target of ['src/', 'docs/API.md', 'docs/api.md#absent', '../package.json']) {
    assert.ok(isBroken(target, readme), target)
  }
})

for (const page of pages) {
  test(`${page}: its links and images are in the tarball`, () => {
    const broken = targetsOf(page).filter((target) => isBroken(target, page))
    assert.deepEqual(broken, [])
  })
}
