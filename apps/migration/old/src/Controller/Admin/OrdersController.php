<?php
namespace App\Controller\Admin;

use Cake\Controller\Controller;

class OrdersController extends Controller
{
    public function index()
    {
        $this->set('baker', $this->request->getEnv('PHP_AUTH_USER'));
    }
}
