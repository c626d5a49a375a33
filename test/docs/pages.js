// The Markdown pages, and a user's project in which their code can run.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, sep } from 'node:path'
import { manifest, root } from '../../scripts/lib/project.js'
import { createProject } from '../support/project.js'

/** On Windows, git may have checked the file out with CRLF. */
export const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')

export const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)

export const pages = [
  ...readdirSync(root).filter((name) => name.endsWith('.md')),
  ...filesIn('docs', '.md'),
]

export const blocksOf = (text, language) =>
  Array.from(
    text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, code]) => code,
  )

/** A project that has this package, and the others that the pages import. */
export function createReadersProject() {
  const project = createProject()
  const modules = join(project.folder, 'node_modules')
  mkdirSync(modules)
  // Windows lets anyone make a junction, but not a symbolic link. Other systems ignore the type.
  const link = (name, folder) => symlinkSync(folder, join(modules, name), 'junction')
  link(manifest.name, root)
  for (const name of ['csv-parse', 'jsdom']) link(name, join(root, 'node_modules', name))
  return project
}
