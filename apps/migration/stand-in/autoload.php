<?php
// This is not CakePHP. It stands in for the few parts of CakePHP 3 that the shop calls, so that PHP alone can run it.
require __DIR__ . '/messages.php';
require __DIR__ . '/framework.php';

spl_autoload_register(fn ($class) => require __DIR__ . '/../old/src' . strtr(substr($class, 3), '\\', '/') . '.php');

function h($text) { return htmlspecialchars((string)$text); }
