<?php
namespace App\Routing\Filter;

use Cake\Event\Event;
use Cake\Routing\DispatcherFilter;

class TimingFilter extends DispatcherFilter
{
    public function afterDispatch(Event $event)
    {
        $event->data['response']->header('X-Runtime', microtime(true) - TIME_START);
    }
}
