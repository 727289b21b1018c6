import type { Logger } from '@dobos/http'
import { checkOptionNames, escapeControls, TAKES_HANDSHAKES } from '@dobos/http/internal'
import type { RouteInfo, Router } from '@dobos/routing'
import { type RouteSchemas, SCHEMAS } from '../input/route-schemas.ts'
import type { ValidatedHandler } from '../input/validated.ts'
import { Components, freeName } from './components.ts'
import { METHODS, type Method, type OpenApiDocument, type Operation, type Server } from './document.ts'
import { headerParameters, pathParameters, queryParameters } from './parameters.ts'
import { type Endpoint, type PathForm, pathFormsOf, shapeOf } from './paths.ts'
import { requestBodyOf } from './request-body.ts'
import { responsesOf } from './responses.ts'
import { refusalsOf, securityOf } from './security.ts'

/** The facts about an API, as in OpenAPI's Info Object, and the options of its document. */
export interface OpenApiOptions {
  /** The API's name. */
  title: string
  /** The version of the API, such as `'1'`. */
  version: string
  /** Says in one line what the API is for. */
  summary?: string
  /** Says more about the API. */
  description?: string
  /** The URL of the terms of service. */
  termsOfService?: string
  /** Whom to ask about the API. */
  contact?: { name?: string; url?: string; email?: string }
  /** The API's licence. */
  license?: { name: string; identifier?: string; url?: string }
  /** Where the API is served. Default: the application's base, on the host that serves the document. */
  servers?: readonly Server[]
  /** Chooses the routes to describe, such as those below `/api`. Default: all. */
  include?: (route: RouteInfo) => boolean
  /** Gets a warning for each thing that cannot be described. Default: `console`, or in a route the application's. */
  logger?: Pick<Logger, 'warn'>
}

/** The key under which a handler that serves the document keeps its options. `dobos openapi` looks for it too. */
export const OPEN_API_OPTIONS = Symbol.for('dobos.openApiOptions')

const INFO = ['title', 'version', 'summary', 'description', 'termsOfService', 'contact', 'license']

/**
 * Describes a router's routes as an OpenAPI 3.1 document. What cannot be described is logged, and listed under
 * `x-undescribed`. Guards in the queue count once the application has started. Throws a TypeError for an invalid option.
 *
 * @example const document = openApi(router, { title: 'Bakery', version: '1' })
 */
export function openApi(router: Router, options: OpenApiOptions): OpenApiDocument {
  if (typeof router?.endpoints !== 'function') {
    throw new TypeError("openApi takes a Router first, such as request.getAttribute('router').")
  }
  checkOpenApiOptions(options, 'openApi')
  const { servers, include = () => true, logger = console, ...info } = options
  const { base, endpoints } = router.endpoints()
  const builder = new PathsBuilder(base)
  for (const endpoint of endpoints) if (isOperation(endpoint) && include(endpoint.info)) builder.add(endpoint)

  const { root, undescribed } = builder.components
  for (const problem of undescribed) logger.warn(escapeControls(`The OpenAPI document is incomplete. ${problem}`))
  const document = {
    openapi: '3.1.0',
    info,
    servers: servers ?? (base ? [{ url: base }] : undefined),
    paths: builder.paths,
    components: root.components,
    'x-undescribed': undescribed.size > 0 ? [...undescribed] : undefined,
  }
  // This drops what is undefined, and leaves the caller nothing that is shared.
  return JSON.parse(JSON.stringify(document, (_key, value) => (typeof value === 'bigint' ? String(value) : value)))
}

/** Throws a TypeError that names an option which is unknown, missing or invalid. */
export function checkOpenApiOptions(options: OpenApiOptions, owner: string): void {
  checkOptionNames(options ?? {}, [...INFO, 'servers', 'include', 'logger'], owner)
  if (typeof options?.title !== 'string' || typeof options.version !== 'string') {
    throw new TypeError(`${owner} needs a title and a version, both as text: { title: 'Bakery', version: '1' }.`)
  }
  const { include, servers = [] } = options
  if (include !== undefined && typeof include !== 'function') {
    throw new TypeError(`"include" of ${owner} must be a function, such as (route) => route.name !== null.`)
  }
  if (!Array.isArray(servers) || !servers.every((server) => typeof server?.url === 'string')) {
    throw new TypeError(`"servers" of ${owner} must be a list, such as [{ url: 'https://api.example.com' }].`)
  }
}

function schemasOf({ handler }: Endpoint): RouteSchemas | undefined {
  return (handler as ValidatedHandler | undefined)?.[SCHEMAS]
}

/** OpenAPI has no WebSockets. A fallback reaches its actions by any method, so only the validated ones are listed. */
function isOperation(endpoint: Endpoint): boolean {
  const { handler = {}, fixedValues } = endpoint
  if (OPEN_API_OPTIONS in handler || TAKES_HANDSHAKES in handler) return false
  return Object.keys(fixedValues).length === 0 || schemasOf(endpoint) !== undefined
}

/** Turns endpoints into the operations of one document. */
class PathsBuilder {
  readonly components = new Components()
  readonly paths: OpenApiDocument['paths'] = {}
  readonly #base: string
  readonly #formsByShape = new Map<string, PathForm>()
  readonly #ids = new Set<string>()

  constructor(base: string) {
    this.#base = base
  }

  add(endpoint: Endpoint): void {
    const schemas = schemasOf(endpoint) ?? {}
    const { template, host } = endpoint.info
    const takesBody = Boolean(schemas.body || schemas.files)
    const methods = endpoint.info.methods ?? [...(takesBody ? [] : ['GET']), 'POST', 'PUT', 'PATCH', 'DELETE']
    for (const form of pathFormsOf(endpoint)) {
      // Paths of one shape must be one entry, so the first route's names for the placeholders count.
      const shared = this.#formsByShape.get(shapeOf(form.path)) ?? form
      this.#formsByShape.set(shapeOf(form.path), shared)
      for (const name of methods) {
        const method = name.toLowerCase() as Method
        const route = `${name} ${host ?? ''}${Object.keys(endpoint.fixedValues).length > 0 ? form.path : template}`
        if (!METHODS.includes(method)) {
          this.components.undescribed.add(`The route ${route}: OpenAPI 3.1 does not have that method.`)
        } else if (this.paths[shared.path]?.[method]) {
          this.components.undescribed.add(`The route ${route}: an earlier route has ${name} ${shared.path}.`)
        } else {
          const operation = this.#describe(endpoint, schemas, form, shared.names, route)
          const operationId = this.#claimId(endpoint, schemas, method)
          this.paths[shared.path] = { ...this.paths[shared.path], [method]: { operationId, ...operation } }
        }
      }
    }
  }

  #describe(
    endpoint: Endpoint,
    schemas: RouteSchemas,
    form: PathForm,
    names: readonly string[],
    route: string,
  ): Operation {
    const { components } = this
    const { layers, target, info } = endpoint
    const { summary, description, deprecated, tags = target.controller ? [target.controller] : undefined } = schemas
    const inPath = pathParameters(form, endpoint, schemas, components, route)
    const parameters = [
      ...inPath.map((parameter, index) => ({ ...parameter, name: names[index] as string })),
      ...queryParameters(schemas, components, route),
      ...headerParameters(schemas, components, route),
    ]
    return {
      summary,
      description,
      tags: tags && [...tags],
      deprecated,
      servers: info.host === null ? undefined : [serverOf(info.host, this.#base)],
      security: securityOf(layers, components),
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: requestBodyOf(schemas, components, route),
      responses: responsesOf(schemas, refusalsOf(layers), components, route),
    }
  }

  /** An id must be unique, and one route may have several methods and paths. */
  #claimId({ info, target }: Endpoint, { operationId }: RouteSchemas, method: Method): string | undefined {
    const { plugin, prefix, controller, action } = target
    const ofAction = controller && [plugin, prefix?.replaceAll('/', '.'), controller, action].filter(Boolean).join('.')
    const wanted = operationId ?? info.name ?? ofAction
    if (!wanted) return undefined
    const id = this.#ids.has(wanted) ? freeName(`${wanted}.${method}`, (one) => this.#ids.has(one)) : wanted
    this.#ids.add(id)
    return id
  }
}

/** The URL has no scheme, so that it has the document's. */
function serverOf(host: string, base: string): Server {
  const url = `//${host.replace('*', '{subdomain}')}${base}`
  return host.includes('*') ? { url, variables: { subdomain: { default: 'www' } } } : { url }
}
