// What is taken from test262.
import { join } from 'node:path'
import { root } from '../../scripts/lib/project.js'

/** The methods under test, as paths from Uint8Array. */
export const METHODS = ['from', 'prototype/to', 'prototype/setFrom'].flatMap((verb) => [
  `${verb}Base64`,
  `${verb}Hex`,
])

export const TEST_FOLDERS = METHODS.map((method) => `test/built-ins/Uint8Array/${method}`)

export const TEST262 = {
  id: 'test262',
  name: 'test262',
  repository: 'https://github.com/tc39/test262',
  commit: 'be13516fb6441b950ba8a3df97eb34062c186972',
  defaultCopy: join(root, 'test/test262/vendor'),
  folders: [...TEST_FOLDERS, 'harness'],
  otherFiles: ['LICENSE'],
}
