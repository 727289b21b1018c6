<?php
require __DIR__ . '/paths.php';
require ROOT . DS . 'vendor' . DS . 'autoload.php';

use App\Routing\Filter\AdminGuardFilter as Guard;
use App\Routing\Filter\TimingFilter;
use Cake\Core\Configure;
use Cake\Core\Plugin;
use Cake\Routing\DispatcherFactory;

DispatcherFactory::add('Asset', ['cacheTime' => '+1 hour']);
DispatcherFactory::add('Routing');
DispatcherFactory::add('ControllerFactory');
DispatcherFactory::add('LocaleSelector', array('locales' => array('en_US', 'fr')));
// DispatcherFactory::add('Retired');

$guard = new Guard(['for' => '/admin', 'realm' => 'Café']);
DispatcherFactory::add($guard);

Plugin::load('Blog', ['bootstrap' => true, 'routes' => true]);

if (Configure::read('debug')) {
    DispatcherFactory::add(TimingFilter::class, [
        'priority' => 1,
        'when' => function ($request, $response) {
            return $request->is('get');
        },
    ]);
}
