// Usage: npm run playground -- [--port NUMBER]
import { parseArgs } from 'node:util'
import { fail } from '../lib/project.js'
import { servePlayground } from './server.js'

const { port } = parseArgs({ options: { port: { type: 'string', default: '8859' } } }).values
if (!/^\d+$/.test(port) || port > 65535) fail('The port must be a number from 0 to 65535')

const { url } = await servePlayground(Number(port))
console.log(`The playground is at ${url}\nPress Ctrl+C to stop it.`)
