// What is taken from web-platform-tests, and which part of it is run.
import { join } from 'node:path'
import { root } from '../scripts/lib/project.js'
import { kindOf } from './lib/file-kinds.js'

export const ATOB_FOLDER = 'html/webappapis/atob'

export const WPT = {
  id: 'wpt',
  name: 'WPT',
  repository: 'https://github.com/web-platform-tests/wpt',
  commit: '7acf6644239427aeb0d02ab6510164d94d83fc87',
  defaultCopy: join(root, 'wpt/vendor'),

  /** Every test in these folders is run, unless exclusions.js says why not. */
  folders: ['encoding', ATOB_FOLDER],

  /** Patterns of .gitignore for what is not even downloaded. `isUsed` refuses these too. */
  neverFetched: ['**/crashtests/**', '*-crash.*'],

  isUsed: (source, file) => kindOf(source, file) !== 'unused',

  otherFiles: [
    'LICENSE.md',
    'common/sab.js',
    'common/subset-tests.js',
    'common/subset-tests-by-key.js',
    'interfaces/encoding.idl',
    'fetch/data-urls/resources/base64.json',
  ],
}
