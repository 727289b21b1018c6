export { Configurable } from './configurable.ts'
export type { ConfigChanges } from './paths.ts'
export { type AdapterSettings, Registry, type RegistryOptions } from './registry.ts'
