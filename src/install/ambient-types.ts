// Detects whether a TypeScript project already declares the globals, through the DOM's types or
// Node's.

/** @ts-ignore Only looked into where Node's types are present. */
export type NodeUtil = typeof import('node:util')
/** @ts-ignore Only looked into where Node's types are present. */
export type NodeStreams = typeof import('node:stream/web')

type Globals = typeof globalThis
export type HasDom = Globals extends { onmessage: unknown } ? true : false
export type HasNode = Globals extends { process: { versions: { v8: string } } } ? true : false

export type Member<Owner, Name extends string> =
  Owner extends Record<Name, infer Value> ? Value : never

/** The type of a global class: the DOM's, or else Node's, or else ours. */
export type Class<Name extends string, NodeModule, Ours> = HasDom extends true
  ? Member<Globals, Name>
  : HasNode extends true
    ? Member<NodeModule, Name>
    : Ours
