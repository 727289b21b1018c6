<?php
App::uses('MaintenanceFilter', 'Routing/Filter');

Configure::write('Dispatcher.filters', array(
	'AssetDispatcher',
	'CacheDispatcher',
	/* 'RetiredFilter', */
	'MaintenanceFilter' => array('retryAfter' => 120),
	'stamp' => array(
		'callable' => function (CakeEvent $event) {
			$event->data['response']->header('X-Shop', 'open');
		},
		'on' => 'after',
		'priority' => 20,
	),
));

CakePlugin::loadAll(array(array('bootstrap' => true)));
?>
