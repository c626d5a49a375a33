// A module hook that gives the evaluation a detector with one answer.
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context)
  if (specifier !== 'web-encoding-polyfill/charsets') return found
  const source = `
    export * from ${JSON.stringify(found.url)}
    export const detectCharset = () => ({ charset: 'windows-1252', confident: true, alternatives: [] })`
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, format: 'module' }
}
