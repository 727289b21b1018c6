import { notPorted } from '@dobos/proxy'

export class PartnerMiddleware {
  process() {
    // src/Middleware/PartnerMiddleware.php:7
    // class PartnerMiddleware
    // {
    //     private $origins;
    //
    //     public function __construct(array $origins)
    //     {
    //         $this->origins = $origins;
    //     }
    //
    //     public function __invoke($request, $response, $next)
    //     {
    //         $response = $next($request, $response)->withAddedHeader('Vary', 'Origin');
    //         $origin = $request->getHeaderLine('Origin');
    //         if (in_array($origin, $this->origins, true)) {
    //             $response = $response->withHeader('Access-Control-Allow-Origin', $origin);
    //         }
    //
    //         return $response;
    //     }
    // }
    return notPorted('PartnerMiddleware (src/Middleware/PartnerMiddleware.php:7)')
  }
}
