export { Application, type ApplicationOptions } from './application.ts'
export { Server, type ServerOptions } from './server.ts'
