import { attempt } from '../../support/attempt.js'
import { readGlobal } from '../../support/global-object.js'

export interface NodeStreams {
  Transform: new (options: object) => object
}

interface Process {
  getBuiltinModule(id: string): NodeStreams
}

/** Test runners with jsdom load this build on Node. No bundler takes this call for an import. */
export const findNodeStreams = (): NodeStreams | undefined =>
  attempt(() => readGlobal<Process>('process')!.getBuiltinModule('stream'))
