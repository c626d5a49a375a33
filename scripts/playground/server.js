// Serves the playground and the build that it imports, and nothing else, on loopback.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { root } from '../lib/project.js'

const PAGE = '/docs/playground/'
const FOLDERS = [PAGE, '/dist/esm/web/']

const mounts = FOLDERS.map((prefix) => ({
  prefix,
  serve: sirv(join(root, prefix), { dev: true, etag: true }),
}))

function respond(request, response) {
  const mount = mounts.find(({ prefix }) => request.url.startsWith(prefix))
  if (mount) {
    request.url = request.url.slice(mount.prefix.length - 1)
    mount.serve(request, response)
  } else if (request.url === '/' || `${request.url}/` === PAGE) {
    response.writeHead(302, { Location: PAGE }).end()
  } else response.writeHead(404).end()
}

/** Listens on `port`, or on a free one if that is taken. Gives the server and the page's address. */
export async function servePlayground(port = 0) {
  const server = createServer(respond)
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    if (error.code === 'EADDRINUSE') return servePlayground(0)
    throw error
  }
  return { server, url: `http://127.0.0.1:${server.address().port}${PAGE}` }
}
