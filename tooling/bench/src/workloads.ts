export type WorkloadName = 'hello' | 'stack' | 'filters'

export interface Workload {
  /** The first is the baseline. A name after a plus sign is a variant of that contender. */
  readonly contenders: readonly string[]
  readonly path: string
  /** What every contender must answer before it is timed. */
  readonly expected: {
    readonly body: string
    readonly type: string
    readonly headers: Readonly<Record<string, string>>
  }
}

/** One for each layer of `stack`. */
export const LAYER_HEADERS = Array.from({ length: 10 }, (_, index) => `x-layer-${index}`)
/** The first segments of the routes of `stack`. */
export const SECTIONS = Array.from({ length: 200 }, (_, index) => `section${index}`)

const JSON_ANSWER = { body: '{"id":"42"}', type: 'application/json', headers: {} }

export const WORKLOADS: Readonly<Record<WorkloadName, Workload>> = {
  hello: { contenders: ['bare', 'dobos', 'fastify'], path: '/cakes/42', expected: JSON_ANSWER },
  filters: { contenders: ['dobos', 'dobos+filters'], path: '/cakes/42', expected: JSON_ANSWER },
  stack: {
    contenders: ['bare', 'dobos', 'fastify'],
    path: '/section150/42',
    expected: { ...JSON_ANSWER, headers: Object.fromEntries(LAYER_HEADERS.map((name) => [name, 'on'])) },
  },
}
