// `npm run test262:sync -- [--from FOLDER|GIT_URL] [--commit SHA] [--into FOLDER]`
import { syncSuite } from '../../scripts/lib/sync-suite.js'
import { TEST262 } from './upstream.js'

syncSuite(TEST262)
