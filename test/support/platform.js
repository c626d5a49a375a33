export const isWindows = process.platform === 'win32'

/** The options of a test that needs `feature`, which Windows lacks. */
export const needsPosix = (feature) => ({ skip: isWindows && `Windows has no ${feature}` })
