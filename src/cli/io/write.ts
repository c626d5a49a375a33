// Writes every byte to a descriptor, or throws.
import { writeSync } from 'node:fs'
import { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from './failure.js'
import type { Chunks } from './input.js'

const LONGEST_PAUSE_MILLISECONDS = 50

/** A write may take only some of the bytes. It is the next write that tells why. */
async function writeBytes(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0, pause = 1; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done)
      pause = 1
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error
      // The descriptor does not block, and its reader is behind.
      await sleep(pause)
      pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS)
    }
  }
}

async function writeToSocket(socket: Socket, chunks: Chunks): Promise<void> {
  // The write that fails is given the same error.
  socket.on('error', () => {})
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) => {
      socket.write(chunk, (error) => (error ? reject(error) : resolve()))
    })
  }
}

export async function writeChunks(descriptor: number, chunks: Chunks): Promise<void> {
  // Node's stream suits a terminal, a pipe or a socket. On a file it overlooks a short write, and
  // on a block device it discards everything.
  if (descriptor === 1 && process.stdout instanceof Socket) {
    return writeToSocket(process.stdout, chunks)
  }
  for await (const chunk of chunks) await writeBytes(descriptor, chunk)
}
