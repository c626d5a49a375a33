// Metro, set up as @react-native/metro-config does.
import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative, sep } from 'node:path'
import { sourcesOf } from './source-map.js'

/** The bundle's code, the files in it, and whatever Metro warned of. Metro is in `tools`. */
export async function bundleWithMetro(app, entry, settings) {
  const { packageExports, dev, inlineRequires, resolver, tools } = settings
  const toolPath = (path) => realpathSync(join(tools, 'node_modules', path))
  const require = createRequire(join(tools, 'package.json'))
  const Metro = require('metro')
  const { getDefaultConfig, mergeConfig } = require('metro-config')
  const { FileStore } = require('metro-cache')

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
      ...resolver,
    },
    transformer: {
      asyncRequireModulePath: toolPath('metro-runtime/src/modules/asyncRequire.js'),
      babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
      getTransformOptions: async () => ({ transform: { inlineRequires } }),
    },
  })
  const options = { entry: join(app.folder, entry), platform: 'android', dev, minify: !dev }
  const { code, map } = await Metro.runBuild(config, { ...options, sourceMap: false })
  const files = sourcesOf(JSON.parse(map)).map((file) =>
    relative(app.folder, file).replaceAll(sep, '/'),
  )
  return { code, files, warnings, version: require('metro/package.json').version }
}
