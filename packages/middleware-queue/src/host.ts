export { Guest, type GuestOptions, type Lifetime } from './guest.ts'
