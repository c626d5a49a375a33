// On an interpreter, the engine's own code pays sooner.
export const FEW_CODES: number = 16
export const FEW_BYTES: number = 16
export const LONGEST_TO_LOOP: number = 0
export const SHORTEST_TO_DECODE: number = 0
export const SKIPS_TO_ENGINE: boolean = true
