import { quote } from '../../emit/syntax.ts'
import type { Code } from '../../interpreter/values.ts'
import type { LayerWriter } from '../../queue/index.ts'
import { type Declaration, flatten } from '../declarations.ts'
import { call, list } from './calls.ts'
import type { Output } from './output.ts'

type Registration = Declaration & { kind: 'middleware' }

/** Writes the middleware that routes have by name. */
export class MiddlewareWriter {
  readonly #output: Output
  readonly #layers: LayerWriter
  readonly #registrations: Registration[]
  readonly #written = new Map<Registration, string>()
  /**
   * CakePHP looks a name up when a request comes, so the last registration counts, wherever it stands. Dobos takes one,
   * ahead of its use. Where that makes a difference, all of them go to the start.
   */
  readonly #goFirst: boolean

  constructor(output: Output, layers: LayerWriter) {
    const all = flatten(output.routes.declarations)
    this.#output = output
    this.#layers = layers
    this.#registrations = all.filter((one) => one.kind === 'middleware')
    this.#goFirst = this.#registrations.some((registration) => {
      const { name, guards } = registration
      const earlier = all.slice(0, all.indexOf(registration))
      const isInLoop = all.some((one) => one.kind === 'loop' && flatten([one]).includes(registration))
      const clashes = (one: Declaration): boolean =>
        ((one.kind === 'middleware' && one.name === name) || namesUsedBy(one).includes(name)) &&
        !output.areExclusive(one.guards, guards)
      return isInLoop || earlier.some(clashes)
    })
  }

  /** Writes a registration where it stands. */
  write(registration: Registration, builder: string): string[] {
    return this.#goFirst ? [] : (builder + this.#register(registration)).split('\n')
  }

  /** Writes the registrations that go before all routes. */
  writeFirst(): string[] {
    const last = this.#goFirst ? [...new Map(this.#registrations.map((one) => [one.name, one])).values()] : []
    const isGroup = ({ value }: Registration): number => Number(Array.isArray(value))
    return last
      .sort((one, other) => isGroup(one) - isGroup(other))
      .flatMap((registration) => {
        const { name, source, guards } = registration
        const isCertain =
          guards.length === 0 || this.#registrations.every((one) => one.name !== name || one.source.php === source.php)
        if (isCertain) return `routes${this.#register(registration)}`.split('\n')
        const stub = this.#output.stub(`the middleware "${name}"`, source, 'A condition decides which one it is.')
        return `routes${call('registerMiddleware', quote(name), stub.join('\n'))}`.split('\n')
      })
  }

  /** Writes the names of middleware. One that is not registered becomes a middleware that is left to port. */
  references(names: string[], source: Code): string[] {
    const reason = 'The call that registers it was not found.'
    return names.map((name) =>
      this.#registrations.some((one) => one.name === name)
        ? quote(name)
        : this.#output.guard('Middleware', `the middleware "${name}"`, source, reason),
    )
  }

  #register(registration: Registration): string {
    const { name, value, source, guards } = registration
    if (Array.isArray(value)) return call('middlewareGroup', quote(name), list(this.references(value, source)))
    const layer = this.#written.get(registration) ?? this.#layers.write(value, guards).join('\n')
    this.#written.set(registration, layer)
    return call('registerMiddleware', quote(name), layer)
  }
}

function namesUsedBy(declaration: Declaration): string[] {
  if (declaration.kind === 'route') return declaration.route.middleware
  if (declaration.kind === 'group') return declaration.group.routes.flatMap(({ middleware }) => middleware)
  if (declaration.kind === 'middleware') return Array.isArray(declaration.value) ? declaration.value : []
  return declaration.kind === 'setting' && declaration.method === 'applyMiddleware' ? declaration.names : []
}
