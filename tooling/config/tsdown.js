/** The build settings of every public package. */
export function library(overrides) {
  return {
    format: 'esm',
    // Neutral keeps `process.env.NODE_ENV` for the user's bundler to settle.
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    hash: false,
    copy: ['../../LICENSE'],
    ...overrides,
  }
}
