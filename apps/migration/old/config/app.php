<?php
return [
    'debug' => false,
    'Security' => [
        'salt' => 'an-example-salt-that-the-migration-must-not-copy',
    ],
    'Session' => [
        'defaults' => 'cake',
        'timeout' => 60,
    ],
    'Shop' => [
        'closed' => false,
        'partners' => ['https://cafe.example', 'https://market.example'],
    ],
];
