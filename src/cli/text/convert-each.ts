// The job of --out-dir and --in-place: each file becomes a text of its own.
import { type Destination, prepareDestinations } from '../io/destinations.js'
import { onExit } from '../io/exit.js'
import { Failure, Skipped } from '../io/failure.js'
import { openInputs } from '../io/input.js'
import { clearStatus, counted, report } from '../io/messages.js'
import { requireReplaceable, updateFile } from '../io/output.js'
import { createProgress } from '../io/progress.js'
import { createConverter } from './convert.js'
import { convertInPlace } from './in-place.js'
import type { Conversion } from './options.js'

/** Without a `folder`, the files are replaced. A file that fails sets the exit code, and stops no other. */
export async function convertEach(
  files: string[],
  folder: string | undefined,
  conversion: Conversion,
): Promise<void> {
  const destinations = prepareDestinations(files, folder)
  const convert = createConverter(conversion)
  const track = createProgress(files)
  const counts = { converted: 0, unchanged: 0, skipped: 0, failed: 0, 'not done': files.length }
  let exitCode = 0

  /** Returns whether the output was written. */
  async function convertFile({ input: path, output }: Destination): Promise<boolean> {
    // This comes first because opening a named pipe would wait for its writer.
    if (folder === undefined) requireReplaceable(path)
    let isWritten = false
    for await (const opened of openInputs([path])) {
      const input = track?.(opened) ?? opened
      const content =
        folder === undefined
          ? convertInPlace(path, conversion, (observer) => convert([input], observer))
          : convert([input])
      isWritten = await updateFile(output, content)
    }
    return isWritten
  }

  function summarize(): void {
    const outcomes = Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([outcome, count]) => `${count} ${outcome}`)
    const isAllWell = counts.converted + counts.unchanged === files.length
    if (isAllWell && conversion.silent) clearStatus()
    else report(`${counted(files.length, 'file')}: ${outcomes.join(', ')}`)
  }

  // After a signal too, the user needs to know how far it got.
  onExit(summarize)
  for (const destination of destinations) {
    try {
      counts[(await convertFile(destination)) ? 'converted' : 'unchanged']++
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      report(error.message, error.details)
      counts[error instanceof Skipped ? 'skipped' : 'failed']++
      exitCode = Math.max(exitCode, error.exitCode)
    }
    counts['not done']--
  }
  process.exitCode = exitCode
}
