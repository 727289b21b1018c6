<?php
use Cake\Routing\RouteBuilder;
use Cake\Routing\Router;

Router::scope('/', function (RouteBuilder $routes) {
    $routes->get('/', ['controller' => 'Cakes', 'action' => 'index']);
    $routes->get('/cakes/:slug', ['controller' => 'Cakes', 'action' => 'view'])->setPass(['slug']);
});

Router::scope('/cart', ['controller' => 'Cart'], function (RouteBuilder $routes) {
    $routes->get('/', ['action' => 'index']);
    $routes->post('/add', ['action' => 'add']);
    // Every page asks for this one, to fill its badge.
    $routes->get('/summary', ['action' => 'summary']);
});

Router::prefix('admin', function (RouteBuilder $routes) {
    $routes->get('/orders', ['controller' => 'Orders', 'action' => 'index']);
});
