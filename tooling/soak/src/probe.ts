import { subscribe } from 'node:diagnostics_channel'
import { readdirSync } from 'node:fs'
import { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { queryObjects } from 'node:v8'
import { HttpRequest, type Logger } from '@dobos/http'
import { NodeTracerProvider, ParentBasedSampler, TraceIdRatioBasedSampler } from '@opentelemetry/sdk-trace-node'
import pino from 'pino'

/** The things whose beginnings and ends are counted. */
export type Activity = 'requests' | 'handlers' | 'generators' | 'sockets' | 'spans'

/** What the server reports about its process. */
export interface State {
  readonly port: number
  readonly heap: number
  readonly rss: number
  readonly peakRss: number
  readonly descriptors: number
  readonly begun: Readonly<Record<Activity, number>>
  readonly unfinished: Readonly<Record<Activity, number>>
  readonly logLines: number
  /** The HTTP/1 requests that did not take the fast lane. */
  readonly readByNode: number
  /** Unhandled rejections, warnings of Node, and logged errors other than the planned ones. */
  readonly unexpectedErrors: readonly string[]
}

const PLANNED = /Planned\.|^GET \/late 503 /
const MAX_ERRORS = 10
/** A traced request has a span for each layer, which costs more than all the rest of it. */
const TRACED_SHARE = 0.1

const Timer = setTimeout(() => {}).constructor
const WATCHED_CLASSES = { HttpRequest, Socket, Duplex, Timer, AbortSignal }

const ignore = (): void => {}
const noActivity = (): Record<Activity, number> => ({ requests: 0, handlers: 0, generators: 0, sockets: 0, spans: 0 })

/** Counts what goes on in the server's process. It registers the OpenTelemetry SDK, so make only one. */
export class Probe {
  readonly logger: Logger = { error: (message) => this.#noteError(message), warn: ignore, info: ignore }
  readonly requestLog = pino({}, { write: () => this.#logLines++ })
  readonly #begun = noActivity()
  readonly #unfinished = noActivity()
  readonly #unexpectedErrors: string[] = []
  #logLines = 0
  #readByNode = 0

  constructor() {
    process.on('unhandledRejection', (reason) => this.#unexpectedErrors.push(`Unhandled: ${reason}`))
    process.on('warning', (warning) => warning.name === 'ExperimentalWarning' || this.#noteError(`${warning.stack}`))
    subscribe('http.server.request.start', () => this.#readByNode++)
    const spanCounter = {
      onStart: () => this.begin('spans'),
      onEnd: () => this.#unfinished.spans--,
      forceFlush: async () => {},
      shutdown: async () => {},
    }
    const sampler = new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(TRACED_SHARE) })
    new NodeTracerProvider({ sampler, spanProcessors: [spanCounter] }).register()
  }

  /** Counts a beginning, and gives the function that counts its end. */
  begin(activity: Activity): () => void {
    this.#begun[activity]++
    this.#unfinished[activity]++
    return () => void this.#unfinished[activity]--
  }

  /** Collects garbage, and describes what is left. */
  state(port: number): State {
    gc?.()
    const { heapUsed: heap, rss } = process.memoryUsage()
    return {
      port,
      heap,
      rss,
      peakRss: process.resourceUsage().maxRSS * 1024,
      descriptors: readdirSync('/dev/fd').length,
      begun: this.#begun,
      unfinished: this.#unfinished,
      logLines: this.#logLines,
      readByNode: this.#readByNode,
      unexpectedErrors: this.#unexpectedErrors,
    }
  }

  /** Counts the live objects of some classes, which shows a leak that is too small for the heap's size. It is slow. */
  countObjects(): Record<string, number> {
    const classes = Object.entries(WATCHED_CLASSES)
    return Object.fromEntries(classes.map(([name, type]) => [name, queryObjects(type, { format: 'count' })]))
  }

  #noteError(message: string): void {
    if (!PLANNED.test(message) && this.#unexpectedErrors.length < MAX_ERRORS) this.#unexpectedErrors.push(message)
  }
}
