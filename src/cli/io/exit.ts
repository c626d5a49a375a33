// Cleans up however the process ends.

/**
 * The signals that end a process and that Node can safely catch. It ignores SIGPIPE and SIGXFSZ,
 * and keeps SIGUSR1 for its debugger.
 */
function endingSignals(): string[] {
  if (process.platform === 'win32') return ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']
  const isProfiled = process.execArgv.some((option) => /^--(cpu-)?prof/.test(option))
  return [
    ...['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGABRT', 'SIGALRM', 'SIGVTALRM'],
    ...['SIGUSR2', 'SIGXCPU', 'SIGSYS', 'SIGTRAP'],
    ...(isProfiled ? [] : ['SIGPROF']),
    ...(process.platform === 'linux' ? ['SIGIO', 'SIGPWR', 'SIGSTKFLT'] : []),
  ]
}

const cleanUps = new Set<() => void>()
let isListening = false

function cleanUpAll(): void {
  for (const cleanUp of cleanUps) cleanUp()
  cleanUps.clear()
}

function listen(): void {
  isListening = true
  process.once('exit', cleanUpAll)
  for (const signal of endingSignals()) {
    // One that has a listener, as with Node's --report-on-signal, does not end the process.
    if (process.listenerCount(signal) > 0) continue
    process.on(signal, function end() {
      cleanUpAll()
      // With the listener gone, the signal ends the process as the shell expects.
      process.off(signal, end).kill(process.pid, signal)
    })
  }
}

/** Returns a function that cancels it. */
export function onExit(cleanUp: () => void): () => void {
  if (!isListening) listen()
  cleanUps.add(cleanUp)
  return () => void cleanUps.delete(cleanUp)
}
