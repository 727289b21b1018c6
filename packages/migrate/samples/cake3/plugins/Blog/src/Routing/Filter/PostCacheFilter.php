<?php
namespace Blog\Routing\Filter;

use Cake\Event\Event;
use Cake\Routing\DispatcherFilter;

class PostCacheFilter extends DispatcherFilter
{
    protected $_defaultConfig = ['seconds' => 300];

    public function afterDispatch(Event $event)
    {
        $event->data['response']->sharable(true, $this->config('seconds'));
    }
}
