// Metro, set up as @react-native/metro-config does.
import { createRequire } from 'node:module'
import { join, relative, sep } from 'node:path'
import { toolPath } from './tools.js'

const require = createRequire(import.meta.url)
const Metro = require('metro')
const { getDefaultConfig, mergeConfig } = require('metro-config')
const { FileStore } = require('metro-cache')

/** The bundle's code, the files in it, and whatever Metro warned of. */
export async function bundleWithMetro(app, entry, { packageExports, dev, inlineRequires }) {
  const warnings = []
  const config = mergeConfig(await getDefaultConfig(app.folder), {
    watchFolders: [app.folder, toolPath('metro-runtime')],
    cacheStores: [new FileStore({ root: app.folder + sep + '.metro-cache' })],
    maxWorkers: 1,
    reporter: {
      update(event) {
        if (/warning|error/.test(event.type)) warnings.push(event.message ?? event.type)
      },
    },
    resolver: {
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native'],
      unstable_enablePackageExports: packageExports,
      useWatchman: false,
    },
    transformer: {
      asyncRequireModulePath: toolPath('metro-runtime/src/modules/asyncRequire.js'),
      babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
      getTransformOptions: async () => ({ transform: { inlineRequires } }),
    },
  })
  const options = { entry: join(app.folder, entry), platform: 'android', dev, minify: !dev }
  const { code, map } = await Metro.runBuild(config, { ...options, sourceMap: false })
  const files = JSON.parse(map).sources.map((file) =>
    relative(app.folder, file).replaceAll(sep, '/'),
  )
  return { code, files, warnings }
}
