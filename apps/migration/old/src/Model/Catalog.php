<?php
namespace App\Model;

class Catalog
{
    public static function all()
    {
        return json_decode(file_get_contents(ROOT . '/data/cakes.json'), true);
    }
}
