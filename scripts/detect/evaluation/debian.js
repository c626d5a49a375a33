// Translated prose from two of Debian's packages. The model is trained on none of it.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { fail, root } from '../../lib/project.js'

const FOLDER = join(root, '.build/detection-corpus')
const PACKAGES = ['installation-guide-amd64', 'vlc-l10n']

/** Unpacks Debian's packages on first use, without installing them. Returns their file names. */
export function fetchCorpus() {
  const archives = () => readdirSync(FOLDER).filter((file) => file.endsWith('.deb'))
  if (existsSync(join(FOLDER, 'files'))) return archives()
  mkdirSync(FOLDER, { recursive: true })
  try {
    const run = (command, ...args) => execFileSync(command, args, { cwd: FOLDER, stdio: 'inherit' })
    run('apt-get', 'download', ...PACKAGES)
    for (const archive of archives()) run('dpkg-deb', '--extract', archive, 'unfinished')
  } catch (error) {
    fail(`${error.message}\nThis needs Debian's apt-get, with its lists up to date.`)
  }
  renameSync(join(FOLDER, 'unfinished'), join(FOLDER, 'files'))
  return archives()
}

/** The manual's HTML pages, without their declarations. */
export function pagesOf(locale) {
  const folder = join(FOLDER, 'files/usr/share/doc/installation-guide-amd64', locale)
  if (!existsSync(folder)) return []
  return readdirSync(folder)
    .filter((file) => file.endsWith('.html'))
    .map((file) => readFileSync(join(folder, file), 'utf8').replace(/<meta[^>]*charset[^>]*>/i, ''))
}

/** The translations in a gettext catalogue. The first is its header. */
export function messagesOf(locale) {
  const file = join(FOLDER, 'files/usr/share/locale', locale, 'LC_MESSAGES/vlc.mo')
  if (!existsSync(file)) return []
  const catalogue = readFileSync(file)
  const table = catalogue.readUInt32LE(16)
  return Array.from({ length: catalogue.readUInt32LE(8) }, (_, at) => {
    const start = catalogue.readUInt32LE(table + 8 * at + 4)
    const end = start + catalogue.readUInt32LE(table + 8 * at)
    return catalogue.toString('utf8', start, end).replaceAll('\0', '\n')
  }).slice(1)
}
