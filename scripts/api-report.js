// `npm run api`: fails if the built package's public surface differs from docs/report.api.md.
// `npm run api -- --update` rewrites that report.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { entries } from './lib/entries.js'
import { fail, root } from './lib/project.js'

const folder = join(root, '.build/api')

// API Extractor takes one entry point, so each of ours becomes a namespace of that.
const index = entries.map((entry) => {
  const name = entry.replace(/\W/g, '_')
  return `import * as ${name} from '../../dist/esm/types/entries/${entry}.js'\nexport { ${name} }\n`
})
mkdirSync(folder, { recursive: true })
writeFileSync(join(folder, 'index.d.ts'), index.join(''))

const quiet = { default: { logLevel: 'none' } }
const config = ExtractorConfig.prepare({
  packageJsonFullPath: join(root, 'package.json'),
  configObject: {
    projectFolder: root,
    mainEntryPointFilePath: join(folder, 'index.d.ts'),
    compiler: {
      overrideTsconfig: {
        compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], types: [] },
        files: [join(folder, 'index.d.ts')],
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: 'report',
      reportFolder: join(root, 'docs'),
      reportTempFolder: folder,
      includeForgottenExports: true,
    },
    newlineKind: 'lf',
    messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
  },
})

const isUpdate = process.argv.includes('--update')
const { succeeded } = Extractor.invoke(config, { localBuild: isUpdate, printApiReportDiff: true })
if (!succeeded) fail('The public surface has changed. If that is meant: npm run api -- --update')
console.log('The public surface matches docs/report.api.md.')
