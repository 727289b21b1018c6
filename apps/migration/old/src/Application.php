<?php
namespace App;

use App\Middleware\PartnerMiddleware;
use Cake\Core\Configure;
use Cake\Error\Middleware\ErrorHandlerMiddleware;
use Cake\Http\BaseApplication;
use Cake\Http\Middleware\CsrfProtectionMiddleware;
use Cake\Http\Middleware\SecurityHeadersMiddleware;
use Cake\Routing\Middleware\RoutingMiddleware;

class Application extends BaseApplication
{
    public function middleware($middlewareQueue)
    {
        $headers = new SecurityHeadersMiddleware();
        $headers->noSniff()->setXFrameOptions('deny');

        return $middlewareQueue
            ->add(ErrorHandlerMiddleware::class)
            ->add($headers)
            ->add(new RoutingMiddleware($this))
            ->add(new CsrfProtectionMiddleware())
            ->insertBefore(RoutingMiddleware::class, new PartnerMiddleware(Configure::read('Shop.partners')));
    }
}
