#!/usr/bin/env node
// A shell for QuickJS, which npm has as WebAssembly. Usage: quickjs.js FILE | --version
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { getQuickJS } from 'quickjs-emscripten'

async function runFile(file) {
  const context = (await getQuickJS()).newContext()
  const print = context.newFunction('print', (line) => console.log(context.getString(line)))
  context.setProp(context.global, 'print', print)
  context.unwrapResult(context.evalCode(readFileSync(file, 'utf8'), file))
  context.unwrapResult(context.runtime.executePendingJobs())
}

const [argument] = process.argv.slice(2)
if (argument === '--version') {
  console.log(createRequire(import.meta.url)('quickjs-emscripten/package.json').version)
} else {
  await runFile(argument)
}
