import { attempt } from '../support/attempt.js'

/** Named checks of how a class or function behaves. A probe that throws has failed. */
export type Probes<Subject> = Record<string, (subject: Subject) => boolean>

/** The name of the first probe that `subject` fails; undefined if it is right. */
export const failedProbe = <Subject>(
  probes: Probes<Subject>,
  subject: Subject,
): string | undefined => Object.keys(probes).find((name) => !attempt(() => probes[name](subject)))

/** What `action` throws, if anything. */
export function errorFrom(action: () => unknown): unknown {
  try {
    action()
    return undefined
  } catch (error) {
    return error
  }
}
