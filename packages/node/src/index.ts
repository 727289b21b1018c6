export { fromConnect } from './from-connect.ts'
export { type ListenOptions, listen, type RunningServer } from './listen.ts'
export { type ListenerOptions, toListener } from './listener.ts'
export { type ConnectOptions, toConnect, toConnectErrorHandler } from './to-connect.ts'
