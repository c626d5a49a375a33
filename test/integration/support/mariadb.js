// A MariaDB server of the test's own, on loopback, with its data in a temporary folder.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { temporaryFolder } from '../../support/project.js'

// Debian puts it in a folder that is not on an ordinary user's PATH.
const program = [...process.env.PATH.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'mariadbd'))
  .find(existsSync)

export const NO_MARIADB = !program && "mariadbd is absent. Debian's mariadb-server-core has it"

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Resolves once it takes connections. It has no accounts, so its data needs no setting up. */
export async function startMariaDB() {
  const folder = temporaryFolder()
  const port = await findFreePort()
  const server = spawn(
    program,
    [
      '--no-defaults',
      `--datadir=${folder}`,
      `--socket=${join(folder, 'socket')}`,
      `--secure-file-priv=${folder}`,
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      '--skip-grant-tables',
      '--skip-innodb',
      '--default-storage-engine=MyISAM',
      '--max-allowed-packet=64M',
      ...(process.getuid?.() === 0 ? ['--user=root'] : []),
    ],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  )
  const exited = once(server, 'exit')
  process.on('exit', () => server.kill('SIGKILL'))

  await new Promise((resolve, reject) => {
    let log = ''
    server.stderr.on('data', (chunk) => {
      log += chunk
      if (log.includes('ready for connections')) resolve()
    })
    exited.then(() => reject(new Error(`MariaDB did not start:\n${log}`)), reject)
  })
  return {
    port,
    async stop() {
      server.kill()
      await exited
    },
  }
}
