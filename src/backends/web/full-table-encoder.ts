import type { FastTableEncoder } from '../contract.js'

/** For a table that does not keep ASCII, which is all that a built-in could write. */
export const fastFullTableEncoder: FastTableEncoder = () => () => undefined
