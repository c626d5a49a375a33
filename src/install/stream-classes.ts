import * as polyfill from 'web-streams-polyfill'
import { attempt } from '../support/attempt.js'
import { readGlobal } from '../support/global-object.js'
import { isTransformStream } from '../support/web-streams.js'
import { applyChanges, planChange, read } from './target.js'

/**
 * Some hosts put unrelated classes under these names. Each test tells whether an instance is a web
 * stream.
 */
const INSTANCE_TESTS: Record<string, ((stream: object) => boolean) | undefined> = {
  ReadableStream: (stream) => 'getReader' in stream,
  WritableStream: (stream) => 'getWriter' in stream,
  TransformStream: isTransformStream,
}

function findFault(name: string, Class: new () => object): string | undefined {
  const isInstance = INSTANCE_TESTS[name]
  return !isInstance || attempt(() => isInstance(new Class())) ? undefined : 'web stream'
}

/**
 * Streams pipe only to others of the same implementation. So where the target has Node's
 * ReadableStream but not the rest, as happy-dom's window does, the rest must be Node's too.
 */
function implementationFor(target: object): object {
  const process = readGlobal<{ getBuiltinModule(id: string): object }>('process')
  const nodeStreams = attempt(() => process!.getBuiltinModule('node:stream/web'))
  const usesNodeStreams =
    nodeStreams && read(nodeStreams, 'ReadableStream') === read(target, 'ReadableStream')
  return usesNodeStreams ? nodeStreams : polyfill
}

/**
 * Adds each Streams class that `target` lacks, and replaces any unrelated class of the same name.
 */
export function installStreamClasses(target: object): void {
  const implementation = implementationFor(target)
  const names = Object.keys(polyfill).filter((name) => /^[A-Z]/.test(name))
  applyChanges(
    names.map((name) =>
      planChange(
        target,
        name,
        (present) => findFault(name, present),
        () => read(implementation, name),
      ),
    ),
  )
}
