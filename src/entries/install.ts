export { install, type InstallOptions } from '../install/install.js'
export type { InstallReport } from '../install/text-classes.js'
