import type { Attributes, RouteParams } from '../messages/attributes.ts'
import type { HttpRequest } from '../messages/request.ts'
import type { HttpResponse } from '../messages/response.ts'
import type { Awaitable } from './awaitable.ts'
import type { RequestWith } from './provided.ts'

/** Runs the rest of the queue, and gives its response. */
export type Next = (request: HttpRequest, response: HttpResponse) => Awaitable<HttpResponse>

/** Middleware as a function. It returns a response of its own, or calls `next` and may change what comes back. */
export type MiddlewareFunction = (request: HttpRequest, response: HttpResponse, next: Next) => Awaitable<HttpResponse>

/** Middleware as an object, which can also have a name, rules of order, and work at start-up and shutdown. */
export interface MiddlewareObject {
  /** Handles one request. */
  process: MiddlewareFunction
  /** The name that the queue knows the layer by. Default: the class's name. */
  readonly name?: string
  /**
   * The layers, by name, that this one must come `before` or `after` if they are there, and those that it `requires`.
   * Start-up fails if a rule is broken; the queue is never reordered.
   */
  readonly order?: { before?: string[]; after?: string[]; requires?: string[] }
  /** What runs inside this layer, such as dispatcher filters, for tools that show the stack. */
  readonly parts?: readonly { readonly name: string }[]
  /** Runs once, at start-up. */
  setup?(host: Host): Awaitable<void>
  /** Runs once, at shutdown, in the reverse order of `setup`. */
  teardown?(): Awaitable<void>
}

/** A function `(request, response, next)`, or an object with such a `process` method. */
export type Middleware = MiddlewareFunction | MiddlewareObject

/** A middleware in its place in a queue, with the name and conditions that it was added with. */
export interface Layer {
  /** The name by which the queue finds the layer, and which errors show. */
  readonly name: string
  /** The function or object that was added. */
  readonly middleware: Middleware
  /** The layer runs only for this path and those below it. */
  readonly path?: string
  /** The layer runs only for requests that pass this test. */
  readonly when?: (request: HttpRequest) => Awaitable<boolean>
}

/** Answers a request that has passed every layer. `Provided` names the attributes that it can count on. */
export type Handler<Params = RouteParams, Provided extends keyof Attributes = never> = (
  request: RequestWith<Provided, Params>,
  response: HttpResponse,
) => Awaitable<HttpResponse | Response>

/** Receives log entries; `console` and pino both fit. Each entry is one string, with clients' text already escaped. */
export interface Logger {
  /** Logs a failure, such as an error that became a 500. */
  error(message: string): void
  /** Logs a mistake that the program survives, such as a 4xx error or an unknown option. */
  warn(message: string): void
  /** Logs an ordinary event. */
  info(message: string): void
}

/** An application's event names and their data. Extend it by declaration merging. */
export interface Events {}

/** The hooks that packages call on an application and its plugins, each with its argument. */
export interface Hooks {}

/** One hook method, such as `routes`, of the application or of a plugin. */
export interface Hook<Subject> {
  /** The name of the plugin that has the hook, or null for the application. */
  readonly plugin: string | null
  /** False if the hook was turned off. */
  readonly isEnabled: boolean
  /** Calls the hook. Does nothing where there is no such method. */
  call(subject: Subject): unknown
}

interface HostEvent<Data> {
  readonly data: Data
  result: unknown
  stopPropagation(): void
}

/** What a layer's `setup` learns about the application or framework that runs it. */
export interface Host {
  /** Whether clients may be shown the inside of the application. */
  readonly debug: boolean
  /** The application's logger. */
  readonly logger: Logger
  /** The path that the application is mounted under, or `''`. */
  readonly base: string
  /** The whole queue, in order. */
  readonly layers: readonly Layer[]
  /** @internal Whether the framework around the layers may have parsed a request's body before them. */
  readonly mayParseBodies?: boolean | undefined
  /** The application's event manager. */
  readonly events: {
    on<Name extends keyof Events>(
      name: Name,
      listener: (event: HostEvent<Events[Name]>) => unknown,
      options?: { priority?: number },
    ): unknown
    dispatch<Name extends keyof Events>(name: Name, data: Events[Name]): Awaitable<HostEvent<Events[Name]>>
  }
  /** The plugins that are loaded, in order. */
  readonly plugins: Iterable<{ readonly name: string; readonly webroot: string | URL | undefined }>
  /** Gives the application's hook of this name, then each plugin's. This is how `routes` gets called. */
  hooks<Name extends keyof Hooks>(name: Name): readonly Hook<Hooks[Name]>[]
}
