<?php
namespace App\Controller;

use App\Model\Catalog;
use Cake\Controller\Controller;
use Cake\Http\Exception\NotFoundException;

class CakesController extends Controller
{
    public function index()
    {
        $this->set('cakes', Catalog::all());
    }

    public function view($slug)
    {
        $cakes = Catalog::all();
        if (!isset($cakes[$slug])) {
            throw new NotFoundException('We do not bake that cake.');
        }
        $this->set('slug', $slug);
        $this->set('cake', $cakes[$slug]);
    }
}
