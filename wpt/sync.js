// `npm run wpt:sync -- [--from FOLDER|GIT_URL] [--commit SHA] [--into FOLDER]`
import { syncSuite } from '../scripts/lib/sync-suite.js'
import { WPT } from './upstream.js'

syncSuite(WPT)
