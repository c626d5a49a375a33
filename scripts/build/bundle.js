import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import dynamicImportVariables from '@rollup/plugin-dynamic-import-vars'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { entries } from '../lib/entries.js'
import { manifest, root } from '../lib/project.js'

export const compiled = join(root, '.build/tsc')
export const dist = join(root, 'dist')

export const PLATFORMS = ['web', 'node', 'react-native']
export const FORMATS = ['esm', 'cjs']

/** The most that the web's CommonJS build and the script files ask of an engine. */
export const SYNTAX_FLOOR = 'es2017'

const tables = join(compiled, 'tables')
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** Resolves `#backend/x` to the target's own module, or else to the web's. */
const backendOf = (target) => ({
  name: 'backend',
  resolveId(source) {
    if (!source.startsWith('#backend/')) return null
    const fileIn = (folder) => join(compiled, 'src/backends', folder, `${basename(source)}.js`)
    return [fileIn(target), fileIn('web')].find((file) => existsSync(file))
  },
})

/** The targets share one copy of the tables. */
const sharedTables = {
  name: 'shared-tables',
  resolveId(source, importer) {
    if (!importer || dirname(resolve(dirname(importer), source)) !== tables) return null
    // Rollup writes the path as seen from src/entries, which stands for the target's folder.
    return { id: join(compiled, 'src/tables', basename(source)), external: 'relative' }
  },
}

/** Every engine of the other targets has `globalThis`, so they shed the search for the global object. */
const assumeGlobalThis = {
  name: 'assume-global-this',
  transform: (code) => code.replace("typeof globalThis === 'object'", 'true'),
}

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
      plugins: [
        backendOf(platform),
        sharedTables,
        dynamicImportVariables(),
        optionalPeers,
        platform !== 'web' && assumeGlobalThis,
      ],
      // As package.json's sideEffects promises: only an entry does anything when imported.
      // Code that a platform's twin makes dead goes too, though it stands in a try block.
      treeshake: { moduleSideEffects: false, tryCatchDeoptimization: false },
    },
    platform,
  )
