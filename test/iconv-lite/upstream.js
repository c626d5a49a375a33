// What is taken from iconv-lite's repository: its tests, and none of its source.
import { join } from 'node:path'
import { root } from '../../scripts/lib/project.js'

export const ICONV_LITE = {
  id: 'iconv-lite',
  name: "iconv-lite's tests",
  repository: 'https://github.com/pillarjs/iconv-lite',
  // Version 0.7.2
  commit: '6cf4f0829ccd2292e71b55d768766a7bfc12c133',
  defaultCopy: join(root, 'test/iconv-lite/vendor'),
  folders: ['test'],
  otherFiles: ['LICENSE'],
  isUsed: (_, file) => /^test\/[^/]+(-test\.js|\.txt)$/.test(file),
}
