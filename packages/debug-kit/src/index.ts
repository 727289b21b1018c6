export { type DebugKitOptions, DebugKitPlugin } from './debug-kit-plugin.ts'
