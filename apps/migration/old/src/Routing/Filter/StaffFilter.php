<?php
namespace App\Routing\Filter;

use App\Model\Staff;
use Cake\Event\Event;
use Cake\Routing\DispatcherFilter;

class StaffFilter extends DispatcherFilter
{
    public function beforeDispatch(Event $event)
    {
        $request = $event->getData('request');
        if (!Staff::verify($request->getEnv('PHP_AUTH_USER'), $request->getEnv('PHP_AUTH_PW'))) {
            $event->stopPropagation();

            return $event->getData('response')
                ->withStatus(401)
                ->withHeader('WWW-Authenticate', 'Basic realm="Staff"')
                ->withStringBody('For staff only.');
        }
    }
}
