import { AssetMiddleware, type AssetOptions } from '@dobos/asset'
import { type Awaitable, andThen, type Host, type HttpResponse } from '@dobos/http'
import { LocaleSelectorMiddleware, type LocaleSelectorOptions } from '@dobos/locale-selector'
import { RoutingMiddleware, type RoutingOptions } from '@dobos/routing'
import type { DispatchEvent } from './dispatch-event.ts'
import { DispatcherFilter, type FilterConfig } from './dispatcher-filter.ts'

function ownSettings<Config extends FilterConfig>({
  for: _for,
  when,
  priority,
  ...own
}: Config): Omit<Config, keyof FilterConfig> {
  return own
}

/** Answers with a static file, and then skips every other filter. */
export class AssetFilter extends DispatcherFilter<AssetOptions> {
  static override defaultPriority = 9
  readonly #assets = new AssetMiddleware(ownSettings(this.getConfig()))

  override setup(host: Host): Promise<void> {
    return this.#assets.setup(host)
  }

  override beforeDispatch(event: DispatchEvent): Awaitable<HttpResponse | undefined> {
    const { request, response } = event.data
    return andThen(
      this.#assets.process(request, response, () => response),
      (answer) => {
        if (answer === response) return undefined
        event.stopPropagation()
        return answer
      },
    )
  }
}

/** Fills the request's `params`. A route's own middleware runs later, around its handler. */
export class RoutingFilter extends DispatcherFilter<RoutingOptions> {
  readonly #routing = new RoutingMiddleware({ router: this.getConfig().router })

  override setup(host: Host): Promise<void> {
    return this.#routing.setup(host)
  }

  override teardown(): Promise<void> {
    return this.#routing.teardown()
  }

  override beforeDispatch({ data }: DispatchEvent): void {
    data.request = this.#routing.route(data.request)
  }
}

/** Sets the request's `locale`. Without `locales`, as in CakePHP's filter, any is accepted. */
export class LocaleSelectorFilter extends DispatcherFilter<Partial<LocaleSelectorOptions>> {
  readonly #selector = new LocaleSelectorMiddleware({
    ...this.getConfig(),
    locales: this.getConfig().locales?.length ? this.getConfigOrFail('locales') : ['*'],
  })

  override beforeDispatch({ data }: DispatchEvent): void {
    void this.#selector.process(data.request, data.response, (request, response) => {
      data.request = request
      return response
    })
  }

  override afterDispatch({ data }: DispatchEvent): Awaitable<void> {
    // Another filter may have overruled the choice, and the response is in the language that the action saw.
    const locale = data.request.getAttribute('locale')?.replaceAll('_', '-')
    const isLabelled = locale === undefined || data.response.hasHeader('content-language')
    const labelled = isLabelled ? data.response : data.response.withHeader('content-language', locale)
    return andThen(
      this.#selector.process(data.request, labelled, () => labelled),
      (response) => {
        data.response = response
      },
    )
  }
}

/** Has the controller that `params` names called, also where a filter named it and no route did. */
export class ControllerFactoryFilter extends DispatcherFilter {
  static override defaultPriority = 50

  override beforeDispatch({ data }: DispatchEvent): void {
    const { request } = data
    if (request.getAttribute('handler') !== undefined || !request.getAttribute('params').controller) return
    const router = request.getAttribute('router')
    if (router === undefined)
      throw new Error('ControllerFactoryFilter finds controllers through RoutingFilter: add that.')
    data.request = request.withAttribute('handler', router.dispatch)
  }
}

/** For `DispatcherFactory.register`, by their names in CakePHP 3 and 2. */
export const builtInFilters = {
  Asset: AssetFilter,
  AssetDispatcher: AssetFilter,
  Routing: RoutingFilter,
  LocaleSelector: LocaleSelectorFilter,
  ControllerFactory: ControllerFactoryFilter,
}
