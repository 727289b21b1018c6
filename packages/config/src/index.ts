export { Configurable } from './configurable.ts'
export type { ConfigChanges } from './paths.ts'
