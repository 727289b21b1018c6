export { Guest, type GuestOptions } from './guest.ts'
