import { createContext, runInContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/lib/project.js'

/** A script that holds a copy of React Native's build of its own. */
export function bundleOf(contents) {
  const options = { bundle: true, minify: true, conditions: ['react-native'], platform: 'neutral' }
  const stdin = { contents, resolveDir: root }
  return buildSync({ stdin, ...options, format: 'iife', write: false }).outputFiles[0].text
}

/** An engine with `globalThis` and nothing else: no window, self or global. */
export function bareEngine() {
  const context = createContext()
  return (source) => runInContext(source, context)
}
