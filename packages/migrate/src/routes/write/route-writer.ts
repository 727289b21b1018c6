import { comment, quote } from '../../emit/syntax.ts'
import type { Guard } from '../../interpreter/values.ts'
import { formatLocation } from '../../php/source.ts'
import { type Declaration, flatten, type Params, type Route, TARGET_KEYS, type TargetKey } from '../declarations.ts'
import { isExtension, isHost, startOf } from '../paths.ts'
import { known, sketch, type Text, UNKNOWN } from '../text.ts'
import { call, chain, list, object, writeNamedParams } from './calls.ts'
import type { MiddlewareWriter } from './middleware-writer.ts'
import type { Output } from './output.ts'
import { type Plan, Planner } from './plan.ts'

type Gap = Declaration & { kind: 'gap' }

const STATUSES = [301, 302, 303, 307, 308]

/** Writes single routes, and the routes that send to PHP whatever could not be translated. */
export class RouteWriter {
  readonly planner: Planner
  readonly #output: Output
  readonly #middleware: MiddlewareWriter
  /** Every route, for finding the destinations of redirects. */
  readonly #all: { route: Route; guards: Guard[] }[]

  constructor(output: Output, middleware: MiddlewareWriter) {
    this.planner = new Planner(output.migration, output.routes)
    this.#output = output
    this.#middleware = middleware
    this.#all = flatten(output.routes.declarations).flatMap((one) => {
      const routes = one.kind === 'route' ? [one.route] : one.kind === 'group' ? one.group.routes : []
      return routes.map((route) => ({ route, guards: one.guards }))
    })
  }

  write(route: Route, guards: Guard[]): string[] {
    const output = this.#output
    const plan = this.planner.planOf(route)
    const { source } = route
    const name = nameRoute(plan)
    if (plan.status === 'dead') {
      const note = `${name} is left out. It never matched, since ${plan.reason}.`
      output.warn(source, note)
      return comment(note)
    }
    const start = startOf(plan.fullPath)
    if (plan.status === 'gap') return this.writeGap({ kind: 'gap', start, name, reason: plan.reason, source, guards })

    const { custom } = route.routeClass
    const layers = [...output.doubts(guards), ...this.#middleware.references(route.middleware, source)]
    const before: string[] = []
    if (custom) {
      const what = `the route class ${custom.name}`
      const reason = 'Dobos has no route classes. Write what it does as patterns, a middleware or a URL filter.'
      const isNarrow = custom.reach === 'start' && !output.migration.project.isCake2
      const gap: Gap = { kind: 'gap', start: isNarrow ? start : '', name: what, reason, source: custom.source, guards }
      if (custom.reach !== 'path') before.push(...this.writeGap(gap))
      layers.unshift(output.guard(custom.name, what, custom.source, reason))
    }

    const redirect = plan.status === 'route' && route.redirect ? this.#redirect(route, plan, guards) : undefined
    const reason = typeof redirect === 'string' ? redirect : plan.reason
    const path = output.text(plan.template)
    const { methods } = plan.params
    const verb =
      !route.redirect && methods?.length === 1 && /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/.test(methods.join())
    const method = verb ? methods.join().toLowerCase() : 'connect'
    if (!reason) output.translated(name, source)
    const first = reason
      ? call(method, path, output.stub(name, source, reason).join('\n'))
      : Array.isArray(redirect)
        ? call('redirect', path, ...redirect)
        : call(method, path, this.#target(route, plan))
    const calls = [first, ...this.#options(route, plan, guards, reason !== '')]
    if (methods && !verb && !reason) calls.splice(1, 0, call('methods', ...methods.map(quote)))
    if (layers.length > 0) calls.push(call('middleware', ...layers))
    return [...before, ...chain(output.names.get(route.builder) ?? 'routes', calls)]
  }

  /**
   * Writes a gap where it stands, if the first route declared wins. Otherwise it is kept for `writeFirstGap`, since it
   * must win over any route, and must not have the middleware of a scope.
   */
  writeGap(gap: Gap): string[] {
    const output = this.#output
    const isFirst = gap.isFirst || !output.migration.project.isCake2
    const isSame = (other: Gap): boolean =>
      other.name === gap.name &&
      `${gap.start}/`.startsWith(`${other.start}/`) &&
      other.guards.every((guard) => gap.guards.includes(guard) || !output.routes.testOf(guard.condition))
    if (output.effects.some((effect) => effect.gap && isSame(effect.gap))) return []
    output.effects.push({ gap: { ...gap, isFirst } })
    if (!isFirst) return this.#catchAll(gap, [])
    return comment(`Left to port, at the start of this function: ${gap.name} (${formatLocation(gap.source)}).`)
  }

  writeFirstGap(gap: Gap): string[] {
    return this.#catchAll(gap, [call('promote')])
  }

  #catchAll({ start, name, source, reason }: Gap, more: string[]): string[] {
    const effect = `Until it is ported, PHP answers ${start ? `the requests under ${start}` : more.length > 0 ? 'every request' : 'the requests that no earlier route takes'}.`
    const stub = this.#output.stub(name, source, `${reason} ${effect}`).join('\n')
    return chain('routes', [call('connect', quote(`${start}/**`), stub), ...more])
  }

  #target(route: Route, { params, placeholders, respelled }: Plan): string | undefined {
    const output = this.#output
    const outer = route.builder.params.target
    const own = { ...route.params.target }
    for (const key of TARGET_KEYS) {
      if (respelled[key] !== undefined) own[key] = [respelled[key]]
      else if (own[key] === null && !outer[key]) delete own[key]
    }
    const { plugin, prefix, controller } = own
    const action = own.action ?? (outer.action || placeholders.includes('action') ? undefined : ['index'])
    const isWhole = plugin !== null && prefix !== null && params.pass.length === 0
    if (controller && action && isWhole && !placeholders.includes('controller'))
      return output.text(targetText({ ...own, action }))
    const pass = params.pass.length > 0 ? list(params.pass.map((value) => output.text(value))) : undefined
    return object([...writeTarget(output, own), ['pass', pass]])
  }

  /** Returns the arguments of a redirect after its path, or the reason why it is left to port. */
  #redirect(route: Route, { params, placeholders }: Plan, guards: Guard[]): (string | undefined)[] | string {
    const output = this.#output
    const { address, name, status = 301, keepsArguments } = route.redirect ?? {}
    if (!STATUSES.includes(status)) return `Dobos does not redirect with the status ${status}.`
    const statusOption = ['status', status === 301 ? undefined : String(status)] as const
    if (address) {
      const text = sketch(address)
      if (!/^(\/|https?:\/\/)/i.test(text)) return 'Its destination is neither a path from the root nor a whole URL.'
      const isRead = /\{|\/\*/.test(text) || placeholders.some((one) => text.includes(`:${one}`))
      return isRead
        ? 'Dobos would fill in the placeholders of its destination.'
        : [output.text(address), object([statusOption])]
    }
    const destination = name ?? this.#destination(params, guards)
    const isNamed = (other: Route): boolean =>
      known(other.name && [...other.builder.namePrefix, ...other.name]) === known(name)
    if (!destination || (name && !this.#present(guards).some((other) => other.name && isNamed(other)))) {
      return 'No route that could be translated leads to its destination.'
    }
    if (params.extension) return 'Its destination has an extension.'

    const values = [...params.defaults].filter(([key]) => !output.routes.actionPrefixes.includes(key))
    const kept = route.persisted.filter((one) => placeholders.includes(one))
    // CakePHP's `true` carries over the arguments alone, where that of Dobos also carries the parameters.
    const hasParams = placeholders.length + route.builder.params.defaults.size > 0
    const options = object([
      statusOption,
      ['params', object(values.map(([key, value]) => [key, value ? output.text(value) : undefined]))],
      ['pass', params.pass.length > 0 ? list(params.pass.map((value) => output.text(value))) : undefined],
      ['persist', keepsArguments ? (hasParams ? list(kept.map(quote)) : 'true') : undefined],
    ])
    return [output.text(destination), options]
  }

  /** Writes the target of a redirect as the first route to it spells it, since the router would not start without one. */
  #destination({ target }: Params, guards: Guard[]): Text | undefined {
    const wanted = { ...target, action: target.action ?? ['index'] }
    const isName = (key: TargetKey): boolean =>
      (/^(plugin|prefix)$/.test(key) ? /^[\w/-]*$/ : /^[\w-]+$/).test(sketch(wanted[key] ?? []))
    if (!TARGET_KEYS.every(isName)) return undefined
    if (this.#output.migration.project.isCake2) return targetText(wanted)
    const plain = (name = ''): string => name.replace(/[-_]/g, '').toLowerCase()
    const found = this.#present(guards)
      .filter(({ redirect }) => !redirect)
      .map((route) => this.planner.planOf(route))
      .filter(({ status }) => status === 'route')
      .sort((one, other) => Number(one.target.controller === undefined) - Number(other.target.controller === undefined))
      .find(({ placeholders, target: fixed }) =>
        TARGET_KEYS.every((key) => placeholders.includes(key) || plain(fixed[key]) === plain(known(wanted[key]))),
      )
    if (!found) return undefined
    for (const key of TARGET_KEYS) {
      const fixed = found.target[key]
      if (fixed !== undefined && fixed !== known(wanted[key])) wanted[key] = [fixed]
    }
    return targetText(wanted)
  }

  /** Lists the routes that are there whenever these conditions are met. */
  #present(met: Guard[]): Route[] {
    const isMet = (guard: Guard): boolean =>
      !this.#output.routes.testOf(guard.condition) ||
      met.some(({ condition, holds }) => condition === guard.condition && holds === guard.holds)
    return this.#all
      .filter(({ route, guards }) => guards.every(isMet) && /^(route|stub)$/.test(this.planner.planOf(route).status))
      .map(({ route }) => route)
  }

  /** Writes the calls that are chained to a route. A stub gets only those that cannot make it miss a request. */
  #options(route: Route, plan: Plan, guards: Guard[], isStub: boolean): string[] {
    const output = this.#output
    const { placeholders, params } = plan
    const calls: string[] = []
    const add = (method: string, ...args: (string | undefined)[]): void => {
      if (args.some((argument) => argument !== undefined)) calls.push(call(method, ...args))
    }
    const defaults = [...(route.redirect ? [] : route.params.defaults)].filter(
      ([key]) => !isStub || placeholders.includes(key),
    )
    const passed = route.passed.filter((one) => placeholders.includes(one))
    // Dobos takes these from the URL for the target, so they are never parameters.
    const persisted = route.persisted.filter((one) => !TARGET_KEYS.some((key) => key === one))

    const optional = [
      ...plan.emptyDefaults,
      ...(isStub ? TARGET_KEYS.filter((key) => params.target[key] && plan.patterns.has(key)) : []),
    ]

    add('name', this.#claimName(route, guards))
    if (route.host && !route.isVague && isHost(sketch(route.host))) add('host', output.text(route.host))
    add('whereParam', object([...plan.patterns].map(([name, pattern]) => [name, output.text(pattern)])))
    add('defaults', object([...writeDefaults(output, defaults), ...optional.map((name) => [name, "''"] as const)]))
    if (route.isVague) add('extensions', quote('*'))
    else if (route.extensions?.every(isExtension) && route.extensions.join() !== route.inherited.extensions.join()) {
      calls.push(call('extensions', ...route.extensions.map(quote)))
    }
    if (route.isPromoted) calls.push(call('promote'))
    if (isStub) return calls

    add('pass', ...passed.map(quote))
    if (route.named?.rules.size) add('namedParams', writeNamedParams(route.named, true))
    if (route.redirect) return calls
    add('persist', ...persisted.map(quote))
    add('defaultExtension', params.extension && quote(params.extension))
    if (route.routeClass.inflection !== route.inherited.inflection)
      add('inflection', quote(route.routeClass.inflection))
    return calls
  }

  /** Returns the name of a route, unless the router would refuse it. */
  #claimName({ name: own, builder, source }: Route, guards: Guard[]): string | undefined {
    const output = this.#output
    if (!own) return undefined
    const name = sketch([...builder.namePrefix, ...own])
    const isTaken = output.effects.some(
      ({ claim }) => claim?.name === name && !output.areExclusive(claim.guards, guards),
    )
    if (!isTaken && /^[^@/][^@]*$/.test(sketch(own))) {
      output.effects.push({ claim: { name, guards } })
      return output.text(own)
    }
    const cause = isTaken ? 'an earlier route has it' : 'a name cannot have "@" or start with "/"'
    output.warn(source, `This route does not get the name "${name.replaceAll(UNKNOWN, '…')}", since ${cause}.`)
    return undefined
  }
}

/** Names a route for the report, as in `the route GET /cakes/:id`. */
export function nameRoute({ params, fullPath }: Plan): string {
  const path = sketch(fullPath)
    .replaceAll(UNKNOWN, '…')
    .replace(/(?<=.)\/$/, '')
  return `the route ${params.methods ? `${params.methods.join('|')} ` : ''}${path}`
}

export function writeTarget(output: Output, target: Params['target']): [string, string | undefined][] {
  return TARGET_KEYS.map((key) => [
    key,
    target[key] ? output.text(target[key]) : target[key] === null ? 'null' : undefined,
  ])
}

export function writeDefaults(
  output: Output,
  defaults: Iterable<[string, Text | null]>,
): [string, string | undefined][] {
  return [...defaults].map(([key, value]) => [key, value ? output.text(value) : undefined])
}

/** Writes `Plugin.Prefix/Controller@action`. */
function targetText({ plugin, prefix, controller, action }: Params['target']): Text {
  return [
    ...(plugin ? [...plugin, '.'] : []),
    ...(prefix ? [...prefix, '/'] : []),
    ...(controller ?? []),
    '@',
    ...(action ?? []),
  ]
}
