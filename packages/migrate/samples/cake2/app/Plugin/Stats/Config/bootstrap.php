<?php
$filters = Configure::read('Dispatcher.filters');
if (!is_array($filters)) {
	$filters = array();
}
Configure::write('Dispatcher.filters', array_merge($filters, array('Stats.VisitCounter')));
