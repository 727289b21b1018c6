<?php
namespace App\Routing\Filter;

use Cake\Event\Event;
use Cake\Routing\DispatcherFilter;

class AdminGuardFilter extends DispatcherFilter
{
    const EARLY = 8;

    protected $_priority = self::EARLY;

    protected $_defaultConfig = ['realm' => 'Staff', 'roles' => ['admin', 'editor']];

    public function beforeDispatch(Event $event)
    {
        if (!$this->isStaff($event->getData('request'))) {
            return $event->getData('response')->withStatus(403);
        }
    }

    private function isStaff($request)
    {
        return in_array($request->session()->read('Auth.role'), $this->getConfig('roles'));
    }
}
