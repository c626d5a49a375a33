import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { entries } from '../lib/entries.js'
import { manifest, root } from '../lib/project.js'

export const compiled = join(root, '.build/tsc')
export const dist = join(root, 'dist')

export const PLATFORMS = ['web', 'node', 'native']
export const FORMATS = ['esm', 'cjs']

/** The most that the web's CommonJS build and the script files ask of an engine. */
export const SYNTAX_FLOOR = 'es2017'

const tables = join(compiled, 'tables')
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** Resolves `x.js` to `x.<platform>.js` where there is one, except from that twin itself. */
const platformTwins = (platform) => ({
  name: 'platform-twins',
  resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return null
    const file = resolve(dirname(importer), source)
    // The platforms share one copy of the tables. Rollup writes the path to it as seen from
    // src/entries, which stands for the platform's folder.
    if (dirname(file) === tables) {
      return { id: join(compiled, 'src/tables', basename(file)), external: 'relative' }
    }
    const twin = file.replace(/\.js$/, `.${platform}.js`)
    return twin !== importer && existsSync(twin) ? twin : file
  },
})

/** In CommonJS, an optional peer that is missing loads as an empty module, for us to report. */
const optionalPeers = {
  name: 'optional-peers',
  renderChunk: (code) =>
    code.replace(/^const (\w+) = (require\('([^']+)'\));$/gm, (statement, name, call, id) =>
      Object.keys(manifest.peerDependencies).some((peer) => id.startsWith(peer))
        ? `let ${name} = {};\ntry { ${name} = ${call}; } catch {}`
        : statement,
    ),
}

const lowerSyntax = {
  name: 'lower-syntax',
  renderChunk: async (code) => (await transform(code, { target: SYNTAX_FLOOR })).code,
}

/** Node pays for each file that it loads, and nearly every entry needs these. */
const NODE_BASICS =
  /platform[/\\](attempt|views|plain-prototype|matching|copy|string-limit|find-global|global|web-streams|bytes|char-codes|code-units|fast-paths|few-ascii|join|native-\w+coder|native-utf8|natives|node-ascii|node-buffer|once|quote|realm|short-input|slot|strings|well-formed|kernels[/\\](kernel|decoding|encoding))(\.node)?\.js$/

/** Bundlers inline the constants of a file that imports nothing. */
const CONSTANTS = /platform[/\\](fast-paths|short-input)(\.native)?\.js$/

function chunkOf(id, platform) {
  if (platform === 'node') return NODE_BASICS.test(id) ? 'platform' : undefined
  return CONSTANTS.test(id) ? 'constants' : undefined
}

async function write(options, folder) {
  const bundle = await rollup({
    ...options,
    onwarn(warning) {
      throw new Error(warning.message)
    },
  })
  for (const format of FORMATS) {
    await bundle.write({
      format,
      dir: join(dist, format, folder),
      manualChunks: (id) => chunkOf(id, folder),
      chunkFileNames: 'chunks/[name].js',
      generatedCode: { preset: 'es2015', symbols: false },
      esModule: true,
      exports: 'named',
      // Metro and Jest have no native import(), and both understand require().
      dynamicImportInCjs: false,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      externalLiveBindings: false,
      plugins: format === 'cjs' && folder === 'web' ? [lowerSyntax] : [],
    })
  }
  await bundle.close()
}

export const bundleTables = () =>
  write(
    {
      input: readdirSync(tables)
        .filter((file) => file.endsWith('.js'))
        .map((file) => join(tables, file)),
    },
    'tables',
  )

export const bundlePlatform = (platform) =>
  write(
    {
      input: Object.fromEntries(
        entries.map((entry) => [`entries/${entry}`, join(compiled, `src/entries/${entry}.js`)]),
      ),
      external: (id) =>
        (platform === 'node' && id.startsWith('node:')) ||
        dependencies.some((name) => id.startsWith(name)),
      plugins: [platformTwins(platform), optionalPeers],
      // As package.json's sideEffects promises: only an entry does anything when imported.
      // Code that a platform's twin makes dead goes too, though it stands in a try block.
      treeshake: { moduleSideEffects: false, tryCatchDeoptimization: false },
    },
    platform,
  )
