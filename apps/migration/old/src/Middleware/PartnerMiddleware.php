<?php
namespace App\Middleware;

/**
 * Lets the sites of our partners read the shop.
 */
class PartnerMiddleware
{
    private $origins;

    public function __construct(array $origins)
    {
        $this->origins = $origins;
    }

    public function __invoke($request, $response, $next)
    {
        $response = $next($request, $response)->withAddedHeader('Vary', 'Origin');
        $origin = $request->getHeaderLine('Origin');
        if (in_array($origin, $this->origins, true)) {
            $response = $response->withHeader('Access-Control-Allow-Origin', $origin);
        }

        return $response;
    }
}
