// A child process of test-engines.js. It runs the files on one engine, and sends back the output.
import { engines } from '../lib/engines.js'
import { SETTINGS } from './settings.js'

const [name, ...files] = process.argv.slice(2)
const { run, build, builtIns, faulty = [], check = 'test/settings/engine.test.js' } = SETTINGS[name]

const env = {
  EXPECTED_BUILD: build,
  EXPECTED_BUILT_INS: builtIns.join(),
  FAULTY_BUILT_INS: faulty.join(),
}
process.send(await run({ name, path: engines[name].path, files: [check, ...files], env }))
