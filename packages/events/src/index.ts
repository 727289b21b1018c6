export { Event } from './event.ts'
export { EventManager, type Listener, type ListenerOptions } from './event-manager.ts'
