import type { HttpRequest, HttpResponse, Next } from '@dobos/http'

// Lets the sites of our partners read the shop.
// From src/Middleware/PartnerMiddleware.php:7
export class PartnerMiddleware {
  readonly #origins: string[]

  constructor(origins: string[]) {
    this.#origins = origins
  }

  async process(request: HttpRequest, response: HttpResponse, next: Next): Promise<HttpResponse> {
    response = (await next(request, response)).withAddedHeader('Vary', 'Origin')
    const origin = request.getHeaderLine('Origin')
    if (this.#origins.includes(origin)) {
      response = response.withHeader('Access-Control-Allow-Origin', origin)
    }

    return response
  }
}
