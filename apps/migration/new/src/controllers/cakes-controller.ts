import type { Awaitable, HttpRequest, HttpResponse } from '@dobos/http'
import { notPorted } from '@dobos/proxy'

// src/Controller/CakesController.php:8
export class CakesController {
  index(_request: HttpRequest, _response: HttpResponse): Awaitable<HttpResponse> {
    return notPorted('CakesController::index (src/Controller/CakesController.php:10)')
  }

  view(_request: HttpRequest, _response: HttpResponse): Awaitable<HttpResponse> {
    // PHP takes ($slug) from request.getAttribute('params').pass.
    return notPorted('CakesController::view (src/Controller/CakesController.php:15)')
  }
}
