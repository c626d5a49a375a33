import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import dynamicImportVariables from '@rollup/plugin-dynamic-import-vars'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { entries } from '../lib/entries.js'
import { manifest, root } from '../lib/project.js'
import { mergedChunks } from './chunks.js'
import { stripComments } from './comments.js'
import { detectCopies } from './detect-copies.js'
import { commonJsFooter } from './object-entry.js'
import { importSharedTables, SHARED_TABLES } from './shared-tables.js'

export const compiled = join(root, '.build/tsc')
export const dist = join(root, 'dist')

const compiledTables = join(compiled, 'tables')

export const TARGETS = ['web', 'node', 'react-native']
export const FORMATS = ['esm', 'cjs']

/** The most that the web's CommonJS build and the script files ask of an engine. */
export const SYNTAX_FLOOR = 'es2017'

const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** The file that `#backend/x` means: the target's own module, or else the web's. */
export const backendModule = (target, specifier) =>
  [target, 'web']
    .map((folder) => join(compiled, 'src/backends', folder, `${basename(specifier)}.js`))
    .find((file) => existsSync(file))

export const backendOf = (target) => ({
  name: 'backend',
  resolveId: (source) => (source.startsWith('#backend/') ? backendModule(target, source) : null),
})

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

/** Bundlers shake these two builds best as small files. Node and Metro load the rest as they are. */
const isForBundlers = (format, target) => format === 'esm' && target !== 'node'

async function write(inputOptions, outputOptions) {
  const bundle = await rollup({
    ...inputOptions,
    onwarn(warning) {
      throw new Error(warning.message)
    },
  })
  await bundle.write({
    chunkFileNames: 'chunks/[name].js',
    generatedCode: { preset: 'es2015', symbols: false },
    esModule: true,
    exports: 'named',
    // Metro and Jest have no import() of the engine's own, and both understand require().
    dynamicImportInCjs: false,
    hoistTransitiveImports: false,
    externalLiveBindings: false,
    onlyExplicitManualChunks: true,
    ...outputOptions,
  })
  await bundle.close()
}

export function bundleSharedTables(format) {
  const input = Object.fromEntries(
    SHARED_TABLES.map((table) => [table, join(compiledTables, `${table}.js`)]),
  )
  return write(
    { input, plugins: [stripComments] },
    { format, dir: join(dist, format, 'web/tables') },
  )
}

export function bundleBuild(format, target) {
  const isForOldHosts = format === 'cjs' && target === 'web'
  const inputs = Object.fromEntries(
    entries.map((entry) => [entry, join(compiled, `src/entries/${entry}.js`)]),
  )
  return write(
    {
      input: inputs,
      external: (id, importer) =>
        (target === 'node' && id.startsWith('node:')) ||
        // Jest with jsdom loads this entry's web build on Node.
        (id.startsWith('node:') && basename(importer) === 'node-streams.js') ||
        dependencies.some((name) => id.startsWith(name)),
      plugins: [
        backendOf(target),
        importSharedTables(compiledTables, target),
        !isForBundlers(format, target) && detectCopies,
        dynamicImportVariables(),
        optionalPeers,
        target !== 'web' && assumeGlobalThis,
        stripComments,
      ],
      // As package.json's sideEffects promises: only an entry does anything when imported.
      // What a back end leaves unused goes too, even where it stands in a try block.
      treeshake: {
        moduleSideEffects: (id) => Object.values(inputs).includes(id),
        tryCatchDeoptimization: false,
      },
    },
    {
      format,
      dir: join(dist, format, target),
      entryFileNames: 'entries/[name].js',
      footer: format === 'cjs' ? commonJsFooter : '',
      manualChunks: isForBundlers(format, target) ? undefined : mergedChunks(inputs, target),
      // Hermes would store each of these names in the bytecode. `inlineMultiByte` needs Node's two
      // builds to have the same ones.
      minifyInternalExports: format === 'cjs' && target === 'react-native',
      // Old Node, webpack 4 and browserify know the module only by its bare name.
      paths: isForOldHosts ? { 'node:stream': 'stream' } : {},
      plugins: [isForOldHosts && lowerSyntax],
    },
  )
}
