// Runs a version of Jest in a user's project.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { linkTool } from './app.js'
import { toolPath } from './tools.js'

const VERSIONS = {
  27: { jest: 'jest-27', jsdom: 'jest-27/node_modules/jest-environment-jsdom' },
  29: { jest: 'jest-29', jsdom: 'jest-environment-jsdom-29' },
  30: { jest: 'jest', jsdom: 'jest-environment-jsdom' },
}

// Prints nothing itself, so whatever is on stderr is ours.
const QUIET_REPORTER = `module.exports = class {
  onTestResult(_, { console: logs = [] }) { for (const { message } of logs) console.error(message) }
  onRunComplete(_, results) { console.log(JSON.stringify(results)) }
}`

/** A function that runs test files under a configuration, and gives what passed and what failed. */
export const jestRunner =
  (app, version) =>
  (config, ...files) => {
    const { jest, jsdom } = VERSIONS[version]
    linkTool(app, jsdom, 'jest-environment-jsdom')
    app.write({ 'jest.config.js': config, 'quiet-reporter.js': QUIET_REPORTER })
    const { stdout, stderr } = app.spawn(process.execPath, [
      toolPath(`${jest}/bin/jest.js`),
      '--verbose=false',
      '--no-watchman',
      '--runInBand',
      `--cacheDirectory=${join(app.folder, `.cache/${jest}`)}`,
      ...files,
      '--reporters=./quiet-reporter.js',
    ])
    assert.equal(stderr, '')
    const { numPassedTests, testResults } = JSON.parse(stdout)
    return {
      passed: numPassedTests,
      failures: testResults.flatMap(({ failureMessage }) => failureMessage ?? []),
    }
  }
