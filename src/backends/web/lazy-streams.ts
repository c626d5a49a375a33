/**
 * Where the global stream classes are the engine's own and it has yet to load them, returns a
 * function that loads them. Reading either global would do so too, which is slow.
 */
export const findStreamsLoader = (): (() => object) | undefined => undefined
