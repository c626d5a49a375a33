// `npm run iconv-lite:sync -- [--from FOLDER|GIT_URL] [--commit SHA] [--into FOLDER]`
import { syncSuite } from '../../scripts/lib/sync-suite.js'
import { ICONV_LITE } from './upstream.js'

syncSuite(ICONV_LITE)
