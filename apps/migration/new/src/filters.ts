import { DispatcherFactory, DispatcherFilter, type DispatchEvent } from '@dobos/dispatcher-filter'
import * as php from '@dobos/dispatcher-filter/php'
import { settings } from './settings.ts'

/** Stands for PHP that nobody has ported yet. It throws, so that a guard never lets a request through unseen. */
function notPorted<Result = never>(what: string): Result {
  throw new Error('This PHP is not ported yet: ' + what)
}

// From src/Routing/Filter/ClosedFilter.php:8
export class ClosedFilter extends DispatcherFilter {
  static override defaultPriority = 1

  override beforeDispatch(event: DispatchEvent): unknown {
    // The staff can still work while the shop is closed.
    if (settings.Shop.closed && !event.data.request.path.startsWith('/admin')) {
      event.stopPropagation()

      return php.withBody(event.data.response.withStatus(503), 'We are closed for stocktaking.')
    }
  }
}

// From src/Routing/Filter/StaffFilter.php:8
export class StaffFilter extends DispatcherFilter {
  override beforeDispatch(_event: DispatchEvent): unknown {
    // Left to port: Staff::verify($request->getEnv('PHP_AUTH_USER'), $request->getEnv('PH… (src/Routing/Filter/StaffFilter.php:13) has no translation.
    // src/Routing/Filter/StaffFilter.php:10
    // public function beforeDispatch(Event $event)
    // {
    //     $request = $event->getData('request');
    //     if (!Staff::verify($request->getEnv('PHP_AUTH_USER'), $request->getEnv('PHP_AUTH_PW'))) {
    //         $event->stopPropagation();
    //
    //         return $event->getData('response')
    //             ->withStatus(401)
    //             ->withHeader('WWW-Authenticate', 'Basic realm="Staff"')
    //             ->withStringBody('For staff only.');
    //     }
    // }
    return notPorted('StaffFilter.beforeDispatch() (src/Routing/Filter/StaffFilter.php:10)')
  }
}

/** The filters in their order of registration. Use it as `queue.push(createFilters().create())`. */
export function createFilters(): DispatcherFactory {
  const filters = new DispatcherFactory()

  // config/bootstrap.php:9
  filters.add(new ClosedFilter())

  // config/bootstrap.php:10
  filters.add(new StaffFilter({ for: '/admin' }))

  return filters
}
