export { detectEncoding, type DetectOptions } from '../detect/detect-encoding.js'
export type { Detection } from '../detect/result.js'
