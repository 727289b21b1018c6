import { type DispatchEvent, DispatcherFactory, DispatcherFilter } from '@dobos/dispatcher-filter'

/** Stands for PHP that nobody has ported yet. It throws, so that a guard never lets a request through unseen. */
function notPorted<Result = never>(what: string): Result {
  throw new Error('This PHP is not ported yet: ' + what)
}

// From src/Routing/Filter/ClosedFilter.php:8
export class ClosedFilter extends DispatcherFilter {
  static override defaultPriority = 1

  override beforeDispatch(_event: DispatchEvent): unknown {
    // src/Routing/Filter/ClosedFilter.php:12
    // public function beforeDispatch(Event $event)
    // {
    //     // The staff can still work while the shop is closed.
    //     if (Configure::read('Shop.closed') && strpos($event->getData('request')->getPath(), '/admin') !== 0) {
    //         $event->stopPropagation();
    //
    //         return $event->getData('response')->withStatus(503)->withStringBody('We are closed for stocktaking.');
    //     }
    // }
    return notPorted('ClosedFilter.beforeDispatch() (src/Routing/Filter/ClosedFilter.php:12)')
  }
}

// From src/Routing/Filter/StaffFilter.php:8
export class StaffFilter extends DispatcherFilter {
  override beforeDispatch(_event: DispatchEvent): unknown {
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
