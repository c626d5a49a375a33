// What an import adds to an empty React Native app: Metro's modules, and Hermes bytecode.
import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bundleWithMetro } from '../lib/metro.js'
import { manifest, root } from '../lib/project.js'

const COMPILERS = {
  linux: 'linux64-bin/hermesc',
  darwin: 'osx-bin/hermesc',
  win32: 'win64-bin/hermesc.exe',
}

const hermesc = join(root, 'node_modules/hermes-compiler/hermesc', `${COMPILERS[process.platform]}`)

const hasCompiler = existsSync(hermesc) && (process.platform !== 'linux' || process.arch === 'x64')

export const absence =
  !hasCompiler && `hermes-compiler has no binary for ${process.platform} ${process.arch}`

function createApp() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'web-encoding-size-')))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  const copy = (from, to) => cpSync(join(root, from), join(folder, to), { recursive: true })
  mkdirSync(join(folder, 'node_modules', manifest.name), { recursive: true })
  for (const path of ['package.json', 'dist/cjs']) {
    copy(path, `node_modules/${manifest.name}/${path}`)
  }
  for (const name of ['@exodus/bytes', '@babel/runtime']) {
    copy(`node_modules/${name}`, `node_modules/${name}`)
  }
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  return { folder }
}

let app
let count = 0

async function measure(source) {
  app ??= createApp()
  const entry = `entry-${count++}.js`
  writeFileSync(join(app.folder, entry), source)
  const settings = { tools: root, packageExports: true, dev: false, inlineRequires: true }
  const { code, files } = await bundleWithMetro(app, entry, settings)
  const [script, bytecode] = ['js', 'hbc'].map((ending) => join(app.folder, `bundle.${ending}`))
  writeFileSync(script, code)
  // The first two are the flags of a React Native release build.
  execFileSync(hermesc, [
    '-O',
    '-output-source-map',
    '-w',
    '-emit-binary',
    '-out',
    bytecode,
    script,
  ])
  return { modules: files.length, kibibytes: statSync(bytecode).size / 1024 }
}

let empty

export async function addedToApp(source) {
  empty ??= await measure('')
  const { modules, kibibytes } = await measure(source)
  return { modules: modules - empty.modules, kibibytes: kibibytes - empty.kibibytes }
}
