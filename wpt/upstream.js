// What is taken from web-platform-tests, and which part of it is run.

export const REPOSITORY = 'https://github.com/web-platform-tests/wpt'
export const COMMIT = '7acf6644239427aeb0d02ab6510164d94d83fc87'

/** Every test in these folders is run, unless exclusions.js says why not. */
export const TEST_FOLDERS = ['encoding']

/** Copied too, when the source has them. */
export const OTHER_FILES = [
  'LICENSE.md',
  'common/sab.js',
  'common/subset-tests.js',
  'common/subset-tests-by-key.js',
  'interfaces/encoding.idl',
  'html/webappapis/atob/base64.any.js',
  'fetch/data-urls/resources/base64.json',
]
