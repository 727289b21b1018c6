export { type ListenOptions, listen, type RunningServer } from './listen.ts'
export { type ListenerOptions, toListener } from './listener.ts'
