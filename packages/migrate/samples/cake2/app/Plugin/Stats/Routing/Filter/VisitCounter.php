<?php
App::uses('DispatcherFilter', 'Routing');

class VisitCounter extends DispatcherFilter {

	public function afterDispatch(CakeEvent $event) {
		Cache::increment('visits.' . $event->data['request']->params['controller']);
	}

}
