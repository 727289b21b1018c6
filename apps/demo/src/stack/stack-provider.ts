import { type Bindings, ServiceProvider } from '@dobos/core'
import type { Layer } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { stackPage } from './stack-page.ts'

/** Adds the page that draws the running queue. */
export class StackProvider extends ServiceProvider {
  #queue: Iterable<Layer> = []

  override boot(queue: MiddlewareQueue): void {
    this.#queue = queue
  }

  override bind({ routes }: Bindings): void {
    routes((builder) => {
      builder
        .get('/stack', (request, response) => response.withHtml(stackPage(request, [...this.#queue])))
        .name('stack')
    })
  }
}
