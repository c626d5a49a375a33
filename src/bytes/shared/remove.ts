import { matches, replace } from '../../support/matching.js'

/** V8 keeps the result of a `replace` as a tree, with dozens of bytes for each match. */
export const PIECE_LENGTH = 16384

/** `text` without the characters that the global pattern `runs` matches. */
export function removeAll(text: string, runs: RegExp): string {
  if (text.length <= PIECE_LENGTH) return replace(text, runs, '')
  let kept = ''
  for (let at = 0; at < text.length; at += PIECE_LENGTH) {
    const piece = replace(text.slice(at, at + PIECE_LENGTH), runs, '')
    // A match makes the engine flatten the piece, which frees its tree.
    if (matches(piece, /[^]/)) kept += piece
  }
  return kept
}
