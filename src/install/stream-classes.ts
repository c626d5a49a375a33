import * as streams from 'web-streams-polyfill'
import { applyChanges, planChange } from './target.js'

/** Adds each Streams class that `target` lacks. */
export function installStreamClasses(target: object): void {
  const classes = Object.entries(streams).filter(([name]) => /^[A-Z]/.test(name))
  const isRight = () => undefined
  applyChanges(classes.map(([name, Class]) => planChange(target, name, isRight, () => Class)))
}
