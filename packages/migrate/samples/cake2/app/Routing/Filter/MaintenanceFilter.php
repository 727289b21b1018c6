<?php
App::uses('DispatcherFilter', 'Routing');

class MaintenanceFilter extends DispatcherFilter {

	public $priority = 5;

	public $settings = array('flag' => 'maintenance.lock', 'retryAfter' => 60);

	public function beforeDispatch(CakeEvent $event) {
		if (file_exists(TMP . $this->settings['flag'])) {
			$event->data['response']->statusCode(503);
			$event->stopPropagation();
			return $event->data['response'];
		}
	}

}
