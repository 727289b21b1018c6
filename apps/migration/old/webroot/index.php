<?php
// A real application loads CakePHP here, from vendor/autoload.php.
require dirname(__DIR__, 2) . '/stand-in/autoload.php';

use App\Application;
use Cake\Http\Server;

$server = new Server(new Application(dirname(__DIR__) . '/config'));
$server->emit($server->run());
