// The build compiles each x.wat to x.wat.js.
declare module '*.wat.js' {
  const binary: number[]
  export default binary
}
