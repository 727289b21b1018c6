<?php
use Cake\Core\Configure;
use Cake\Routing\DispatcherFactory;

require __DIR__ . '/paths.php';

Configure::load('app');

DispatcherFactory::add('Closed');
DispatcherFactory::add('Staff', ['for' => '/admin']);
