// The part of node:test that the behaviour tests use. It prints as @exodus/test does.

const tests = []
let prefix = ''

const withOptions = (declare) => (name, options, body) =>
  typeof options === 'function' ? declare(name, {}, options) : declare(name, options, body)

export const test = withOptions((name, { skip }, body) => {
  tests.push({ name: prefix + name, skip, body })
})

export const describe = withOptions((name, { skip }, body) => {
  if (skip) return test(name, { skip })
  const outer = prefix
  prefix += `${name} > `
  body()
  prefix = outer
})

const context = { diagnostic: (message) => console.log(`ℹ DIAGNOSTIC ${message}`) }

async function outcomeOf({ name, skip, body }) {
  if (skip) return `⏭ SKIP ${name}: ${skip}`
  try {
    await body(context)
    return `✔ PASS ${name}`
  } catch (error) {
    const cause = error?.cause ? `\n  Cause: ${error.cause}` : ''
    return `✖ FAIL ${name}\n  ${error}${cause}\n${error?.stack}`
  }
}

globalThis.runTests = async () => {
  if (tests.length === 0) console.log('‼ FATAL The file has no tests')
  for (const entry of tests) console.log(await outcomeOf(entry))
  console.log('# end of tests')
}
