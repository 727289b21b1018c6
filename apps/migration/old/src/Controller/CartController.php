<?php
namespace App\Controller;

use App\Model\Catalog;
use Cake\Controller\Controller;
use Cake\Http\Exception\NotFoundException;

class CartController extends Controller
{
    public function index()
    {
        $this->set('cart', (array)$this->request->getSession()->read('Cart'));
    }

    public function add()
    {
        $cake = Catalog::all()[$this->request->getData('slug')] ?? null;
        if (!$cake) {
            throw new NotFoundException('We do not bake that cake.');
        }
        $session = $this->request->getSession();
        $cart = (array)$session->read('Cart');
        $cart[] = ['name' => $cake['name'], 'price' => $cake['price']];
        $session->write('Cart', $cart);

        return $this->redirect('/cart');
    }

    public function summary()
    {
        $cart = (array)$this->request->getSession()->read('Cart');
        $summary = ['count' => count($cart), 'total' => array_sum(array_column($cart, 'price'))];

        return $this->response->withType('application/json')->withStringBody(json_encode($summary));
    }
}
