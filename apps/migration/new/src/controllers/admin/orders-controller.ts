import type { Awaitable, HttpRequest, HttpResponse } from '@dobos/http'
import { notPorted } from '@dobos/proxy'

// src/Controller/Admin/OrdersController.php:6
export class AdminOrdersController {
  index(_request: HttpRequest, _response: HttpResponse): Awaitable<HttpResponse> {
    return notPorted('AdminOrdersController::index (src/Controller/Admin/OrdersController.php:8)')
  }
}
