import type { Awaitable, HttpRequest, HttpResponse } from '@dobos/http'
import { notPorted } from '@dobos/proxy'

declare module '@dobos/session' {
  interface SessionData {
    Cart: { name: string; price: number }[]
  }
}

export class CartController {
  index(_request: HttpRequest, _response: HttpResponse): Awaitable<HttpResponse> {
    return notPorted('CartController::index (src/Controller/CartController.php:10)')
  }

  add(_request: HttpRequest, _response: HttpResponse): Awaitable<HttpResponse> {
    return notPorted('CartController::add (src/Controller/CartController.php:15)')
  }

  // This action is ported. It reads the cart that PHP's add() has put into the session.
  summary(request: HttpRequest, response: HttpResponse): HttpResponse {
    const cart = request.getAttribute('session')!.get('Cart') ?? []
    return response.withJson({ count: cart.length, total: cart.reduce((sum, cake) => sum + cake.price, 0) })
  }
}
