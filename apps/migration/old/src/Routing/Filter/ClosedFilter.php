<?php
namespace App\Routing\Filter;

use Cake\Core\Configure;
use Cake\Event\Event;
use Cake\Routing\DispatcherFilter;

class ClosedFilter extends DispatcherFilter
{
    protected $_priority = 1;

    public function beforeDispatch(Event $event)
    {
        // The staff can still work while the shop is closed.
        if (Configure::read('Shop.closed') && strpos($event->getData('request')->getPath(), '/admin') !== 0) {
            $event->stopPropagation();

            return $event->getData('response')->withStatus(503)->withStringBody('We are closed for stocktaking.');
        }
    }
}
