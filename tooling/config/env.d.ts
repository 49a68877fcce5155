// The one part of `process` that the packages use. Bundlers replace it.
declare const process: { env: { NODE_ENV?: string } }
