<?php
namespace App\Model;

class Staff
{
    public static function verify($name, $password)
    {
        $hashes = json_decode(file_get_contents(ROOT . '/data/staff.json'), true);

        return password_verify((string)$password, $hashes[$name] ?? '');
    }
}
