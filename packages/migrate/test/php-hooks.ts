// Middleware and filters in the styles that applications use, with what each must answer.
// A request is [method, target, headers], and an answer is its status, some headers and perhaps its body.

import { cake2, class2 } from './helpers.ts'

const php = String.raw

/** The members of a class in CakePHP 4, the arguments of its constructor, and the application's settings. */
export const LAYERS = {
  'an exception of its own is caught': {
    members: php`
      public function process($request, $handler) {
        $step = 0;
        try {
          $step = 1;
          $key = $this->key($request);
        } catch (\Cake\Http\Exception\UnauthorizedException | \Cake\Http\Exception\GoneException $e) {
          return new Response(['status' => $e->getCode(), 'body' => $e->getMessage() . $step]);
        }
        return $handler->handle($request)->withHeader('X-Key', $key);
      }
      private function key($request) {
        if (!$request->hasHeader('X-Key')) throw new \Cake\Http\Exception\UnauthorizedException('no key');
        if ($request->getHeaderLine('X-Key') !== 'a') throw new \Cake\Http\Exception\ForbiddenException();
        return 'A';
      }`,
    answers: [
      [['GET', '/ported'], 401, {}, 'no key1'],
      [['GET', '/ported', { 'x-key': 'b' }], 403],
      [['GET', '/ported', { 'x-key': 'a' }], 200, { 'x-key': 'A' }],
    ],
  },
  'the body is kept in a variable': {
    members: php`
      public function process($request, $handler) {
        $response = new Response();
        $body = $response->getBody();
        $body->write('Closed');
        $response = $response->withStatus(503);
        if ($request->getQuery('why')) $body->write(' for ' . strlen((string)$body));
        return $response->withHeader('Retry-After', '5')->withBody($body);
      }`,
    answers: [
      [['GET', '/ported'], 503, { 'retry-after': '5' }, 'Closed'],
      [['GET', '/ported?why=1'], 503, {}, 'Closed for 6'],
    ],
  },
  'closures in variables': {
    members: php`
      public function process($request, $handler) {
        $realm = 'shop';
        $deny = fn(int $code, string $why = 'no') => (new Response())->withStatus($code)->withStringBody("$realm: $why");
        $pass = function () use ($request, $handler) { return $handler->handle($request)->withHeader('X-Seen', '1'); };
        $clean = fn($one) => trim($one);
        $keys = array_map($clean, explode(',', $request->getHeaderLine('X-Keys')));
        if ($keys === ['']) return $deny(401, 'missing');
        return in_array('b', $keys, true) ? $pass() : $deny(403);
      }`,
    answers: [
      [['GET', '/ported'], 401, {}, 'shop: missing'],
      [['GET', '/ported', { 'x-keys': 'a' }], 403, {}, 'shop: no'],
      [['GET', '/ported', { 'x-keys': 'a, b' }], 200, { 'x-seen': '1' }],
    ],
  },
  'the methods for caching': {
    members: php`
      public function process($request, $handler) {
        $response = $handler->handle($request);
        if ($request->getQuery('all')) return $response->withCache(86400, '+1 hour');
        return $response->withDisabledCache()->withSharable(true, 5)->withSharable(false)->withMaxAge(60)
          ->withSharedMaxAge(9)->withMustRevalidate(true)->withExpires('2030-01-02 03:04:05');
      }`,
    answers: [
      [
        ['GET', '/ported'],
        200,
        {
          'cache-control': 'max-age=60, private, s-maxage=9, must-revalidate',
          expires: 'Wed, 02 Jan 2030 03:04:05 GMT',
        },
      ],
      [
        ['GET', '/ported?all=1'],
        200,
        { 'cache-control': /^public, max-age=(3600|3599)$/, 'last-modified': 'Fri, 02 Jan 1970 00:00:00 GMT' },
      ],
    ],
  },
  'the builder of cors() is kept in a variable': {
    members: php`
      public function process($request, $handler) {
        $response = $handler->handle($request);
        $cors = $response->cors($request);
        $cors->allowOrigin(['a.test'])->allowCredentials();
        $cors->maxAge(300);
        return $cors->build();
      }`,
    answers: [
      [
        ['GET', '/ported', { origin: 'http://a.test' }],
        200,
        { 'access-control-max-age': '300', 'access-control-allow-credentials': 'true' },
      ],
      [['GET', '/ported', { origin: 'http://b.test' }], 200, { 'access-control-max-age': undefined }],
    ],
  },
  'allowCredentials() ignores its argument': {
    members: php`
      public function process($request, $handler) {
        return $handler->handle($request)->cors($request)->allowOrigin('a.test')->allowCredentials(false)->build();
      }`,
    answers: [[['GET', '/ported', { origin: 'http://a.test' }], 200, { 'access-control-allow-credentials': 'true' }]],
  },
  "the client's address from the first of several variables": {
    members: php`
      public function process($request, $handler) {
        $names = ['HTTP_X_REAL_IP', 'REMOTE_ADDR'];
        foreach ($names as $name) {
          if (array_key_exists($name, $_SERVER) && env($name)) return new Response(['body' => "$name $_SERVER[$name]"]);
        }
        return $handler->handle($request);
      }`,
    answers: [
      [['GET', '/ported', { 'x-real-ip': '10.0.0.1' }], 200, {}, 'HTTP_X_REAL_IP 10.0.0.1'],
      [['GET', '/ported', { 'x-real-ip': '0' }], 200, {}, 'REMOTE_ADDR 127.0.0.1'],
    ],
  },
  'a locale from the query, if it is in a list': {
    members: php`
      public function process($request, $handler) {
        $locale = $request->getQuery('lang');
        if (!in_array($locale, ['de', 'fr'])) $locale = 'de';
        return $handler->handle($request->withAttribute('locale', $locale))->withHeader('Content-Language', $locale);
      }`,
    answers: [
      [['GET', '/ported?lang=fr'], 200, { 'content-language': 'fr' }],
      [['GET', '/ported?lang[]=fr'], 200, { 'content-language': 'de' }],
    ],
  },
  'headers are added with array_reduce()': {
    members: php`
      public function process($request, $handler) {
        return array_reduce(['X-A', 'X-B'], fn($all, $name) => $all->withHeader($name, '1'), $handler->handle($request));
      }`,
    answers: [[['GET', '/ported'], 200, { 'x-a': '1', 'x-b': '1' }]],
  },
  'CORS from settings, through a helper': {
    settings: "'Cors' => ['origins' => ['https://a.test'], 'any' => false, 'age' => 600]",
    members: php`
      public function process($request, $handler): ResponseInterface {
        // A preflight never reaches the action.
        $response = $request->getMethod() === 'OPTIONS' ? new Response(['status' => 204]) : $handler->handle($request);
        return $this->addHeaders($request, $response); // Also on errors.
      }
      private function addHeaders(ServerRequestInterface $request, ResponseInterface $response): ResponseInterface {
        $origin = $request->getHeader('Origin')[0] ?? null;
        $cors = Configure::read('Cors');
        if (!$origin || !($cors['any'] === true || in_array($origin, (array)$cors['origins']))) return $response;
        foreach (['Allow-Origin' => $origin, 'Max-Age' => $cors['age']] as $name => $value) {
          $response = $response->withHeader("Access-Control-$name", (string)$value);
        }
        return $response;
      }`,
    answers: [
      [['OPTIONS', '/ported', { origin: 'https://a.test' }], 204, { 'access-control-max-age': '600' }],
      [['GET', '/ported', { origin: 'https://b.test' }], 200, { 'access-control-allow-origin': undefined }],
    ],
  },
  'the builder of cors(), and options with defaults': {
    args: "['origins' => ['*.a.test']]",
    members: php`
      protected $defaults = ['origins' => [], 'credentials' => true];
      protected $options = [];
      public function __construct(array $options = []) { $this->options = $options + $this->defaults; }
      public function process($request, $handler) {
        $response = $handler->handle($request);
        if (!$response instanceof Response) return $response;
        $builder = $response->cors($request)->allowOrigin($this->options['origins'])->allowMethods(['GET', 'PUT']);
        return $builder->maxAge(300)->build();
      }`,
    answers: [
      [['GET', '/ported', { origin: 'http://x.a.test' }], 200, { 'access-control-allow-methods': 'GET, PUT' }],
      [['GET', '/ported', { origin: 'http://x.a.test.b.test' }], 200, { 'access-control-max-age': undefined }],
    ],
  },
  'header() and exit in a helper': {
    members: php`
      public function process($request, $handler) {
        header('X-Seen: yes');
        $this->check();
        if ($request->getQuery('fail')) throw new ForbiddenException();
        return $handler->handle($request);
      }
      private function check(): void {
        if (isset($_SERVER['PHP_AUTH_USER']) && $_SERVER['PHP_AUTH_USER'] === 'ana') return;
        header('WWW-Authenticate: Basic realm="Shop"');
        header('Content-Type: text/plain');
        die('Who?');
      }`,
    answers: [
      [['GET', '/ported'], 401, { 'x-seen': 'yes', 'content-type': 'text/plain;charset=UTF-8' }, 'Who?'],
      [['GET', '/ported', { authorization: 'Basic YW5hOng=' }], 200, { 'x-seen': 'yes' }],
      [['GET', '/ported?fail=1', { authorization: 'Basic YW5hOng=' }], 403, { 'x-seen': 'yes' }],
    ],
  },
  'a guard on the path holds for every spelling of it': {
    members: php`
      public function process($req, $handler) {
        $path = $req->getUri()->getPath();
        if (substr($path, 0, 7) === '/ported' || preg_match('#^/left#', $_SERVER['REQUEST_URI'])) {
          return new \Laminas\Diactoros\Response\JsonResponse(['at' => $path, 'why' => '<closed>'], 503, ['Retry-After' => '60']);
        }
        return $handler->handle($req);
      }`,
    answers: [
      [['GET', '/%70orted'], 503, { 'retry-after': '60' }, '{"at":"/ported","why":"\\u003Cclosed\\u003E"}'],
      [['GET', '/x/../left'], 503],
      [['GET', '/ported/caf%c3%a9%20x'], 503, {}, '{"at":"/ported/caf%c3%a9%20x","why":"\\u003Cclosed\\u003E"}'],
    ],
  },
  'settings of InstanceConfigTrait, cookies and a written body': {
    members: php`
      use \Cake\Core\InstanceConfigTrait;
      protected $_defaultConfig = ['cookie' => ['name' => 'lang', 'days' => 30], 'languages' => ['en', 'fr']];
      public function __construct(array $config = []) { $this->setConfig($config); }
      public function process($request, $handler) {
        $request->allowMethod(['get', 'post']);
        $language = $request->getQuery('lang', $request->getCookie($this->getConfig('cookie.name')));
        if (!in_array($language, $this->getConfig('languages'), true)) {
          $response = new Response();
          $response->getBody()->write('No ' . h((string)$language));
          return $response->withStatus($this->getConfig('status', 406))->withHeader('X-Asked', $language);
        }
        $cookie = (new \Cake\Http\Cookie\Cookie('lang'))->withValue($language)->withExpiry(new \DateTime('+1 year'))->withHttpOnly(true);
        return $handler->handle($request->withAttribute('locale', (string)$language))->withCookie($cookie);
      }`,
    answers: [
      [
        ['GET', '/ported', { cookie: 'lang=fr' }],
        200,
        { 'set-cookie': /^lang=fr; expires=.*; path=\/; HttpOnly$/ },
        /"locale":"fr"/,
      ],
      [
        ['GET', '/ported?lang=%3C%C3%A9'],
        406,
        { 'x-asked': '<\xc3\xa9', 'content-type': /^text\/html/ },
        'No &lt;\xc3\xa9',
      ],
      [['GET', '/ported'], 406, { 'x-asked': undefined }],
      [['PUT', '/ported'], 405, { allow: 'GET, POST' }],
    ],
  },
  'an address list, the environment and a handler that is passed on': {
    members: php`
      private const RANGES = ['10.0.0.0/8', '127.0.0.0/30'];
      private $label;
      public function __construct() { $this->label = env('SHOP_LABEL', 'shop'); }
      public function process($request, $handler) {
        $start = microtime(true);
        $allowed = array_filter(static::RANGES, fn(string $range): bool => $this->covers($range, $request->clientIp()));
        $refusal = $this->refusal(count($allowed) > 0);
        if ($refusal !== null) return $refusal;
        return $this->pass($request, $handler)->withHeader('X-Time', sprintf('%.3f', microtime(true) - $start));
      }
      private function refusal(bool $isAllowed): ?Response { return $isAllowed ? null : new Response(['status' => 403]); }
      private function pass($request, $handler) { return $handler->handle($request)->withAddedHeader('X-Label', $this->label); }
      private function covers(string $range, string $address): bool {
        [$subnet, $bits] = explode('/', $range);
        $mask = ~((1 << (32 - (int)$bits)) - 1);
        return (ip2long($address) & $mask) == (ip2long($subnet) & $mask);
      }`,
    answers: [
      [['GET', '/ported'], 200, { 'x-label': 'shop', 'x-time': /^\d+\.\d{3}$/ }],
      [['GET', '/ported', { 'x-forwarded-for': '192.168.0.1' }], 403],
    ],
  },
}

/** The file of the class `App\Middleware\GateMiddleware`. */
export const layerFile = (members) => ({
  'src/Middleware/GateMiddleware.php': php`<?php declare(strict_types=1); namespace App\Middleware;
    use Cake\Core\Configure; use Cake\Http\Response; use Cake\Http\Exception\ForbiddenException;
    use Psr\Http\Message\{ResponseInterface, ServerRequestInterface};
    class GateMiddleware { ${members} }`,
})

/** The members of a filter in CakePHP 3, whose messages change in place. */
export const FILTERS = {
  "the event's result is changed, after list() has taken its messages": {
    members: php`
      function beforeDispatch($event) {
        list($request, $response) = [$event->data['request'], $event->data['response']];
        if (!$request->query('to')) return;
        $response->header('X-A', '1');
        $event->result = $response;
        $event->result->location('/' . $request->query('to'));
        $event->result->statusCode(301);
        $event->stopPropagation();
      }`,
    answers: [
      [['GET', '/'], 200, { 'x-a': undefined }],
      [['GET', '/?to=b'], 301, { 'x-a': '1', location: '/b' }],
    ],
  },
  'all headers, and a proxy that is trusted from some point on': {
    members: php`
      function beforeDispatch($event, $request, $response) {
        $before = $request->clientIp();
        $request->trustProxy = isset(getallheaders()['X-Trust']);
        $trust = array_change_key_case(apache_request_headers(), CASE_LOWER)['x-trust'] ?? '-';
        $response->header('X-Out', "$trust $before " . $request->clientIp() . ' ' . $request->scheme());
        if ($trust !== '-') $response->header('X-Host', $request->domain());
        $response->sharable(true, 60);
        $response->expires(86400);
      }`,
    answers: [
      [
        ['GET', '/', { 'x-forwarded-for': '10.0.0.1' }],
        200,
        {
          'x-out': '- 127.0.0.1 127.0.0.1 http',
          'cache-control': 'public, max-age=60',
          expires: 'Fri, 2 Jan 1970 00:00:00 GMT',
        },
      ],
      [
        [
          'GET',
          '/',
          {
            'x-trust': 'y',
            'x-forwarded-for': '10.0.0.1, 10.0.0.2',
            'x-forwarded-proto': 'https',
            'x-forwarded-host': 'www.a.test',
          },
        ],
        200,
        { 'x-out': 'y 127.0.0.1 10.0.0.2 https', 'x-host': 'a.test' },
      ],
    ],
  },
  'the habits of older code': {
    members: php`
      function beforeDispatch($event) {
        if (php_sapi_name() == 'cli') return;
        $request =& $event->data['request'];
        $request->query('to') !== 'nobody' or die(__('No way to {0}', $request->here(false)));
        if (!filter_has_var(INPUT_SERVER, 'HTTP_X_DOWN')) return;
        $protocol = $_SERVER['SERVER_PROTOCOL'];
        header("$protocol 503 Service Unavailable");
        exit($this->find($request, filter_input(INPUT_SERVER, 'HTTP_X_DOWN')));
      }
      function find($request, $value): ?string {
        foreach ($request->getHeaders() as $name => $lines) if ($lines[0] === $value) return $name;
        return null;
      }`,
    answers: [
      [['GET', '/'], 200, {}, 'page '],
      [['GET', '/admin?to=nobody'], 200, {}, 'No way to /admin?to=nobody'],
      [['GET', '/', { 'x-down': 'now' }], 503, {}, 'X-Down'],
    ],
  },
  'a header is named as in $_SERVER, and a setter that is given null changes nothing': {
    members: php`
      function afterDispatch($event, $request, $response) {
        $response->body($request->header('X_NOTICE'));
        $response->statusCode($request->query('status'));
      }`,
    answers: [
      [['GET', '/'], 200, {}, 'page '],
      [['GET', '/?status=503', { 'x-notice': 'Closed' }], 503, {}, 'Closed'],
    ],
  },
  'a helper changes the response that it is given': {
    members: php`
      function beforeDispatch($event) {
        $response = $event->data['response'];
        $this->stamp($response, 'one');
        if ($event->data['request']->query('stop')) { $response = $response->withStatus(418); return $response; }
        $response->header('X-Two: ' . $response->getHeaderLine('X-One'));
      }
      function stamp($target, $value) { $target->header(['X-One' => $value, 'X-Line: 1']); }`,
    answers: [
      [['GET', '/'], 200, { 'x-one': 'one', 'x-line': '1', 'x-two': 'one' }],
      [['GET', '/?stop=1'], 418, { 'x-one': 'one', 'x-two': undefined }],
    ],
  },
  'a response of its own is changed in place, and header() outlives it': {
    members: php`
      function beforeDispatch($event) {
        header('X-Raw: 1');
        $event->data['response']->header('X-Lost', '1');
        if ($event->data['request']->here !== '/admin') return;
        $own = new \Cake\Network\Response();
        if (!$event->data['request']->is('ajax')) $own->location('/'); else $own->statusCode(403);
        $own->body('Go');
        return $own;
      }
      function afterDispatch($event) { if (env('HTTP_X_END')) { header('HTTP/1.1 410 Gone'); exit; } }`,
    answers: [
      [['GET', '/admin'], 302, { location: '/', 'x-raw': '1', 'x-lost': undefined }, 'Go'],
      [['GET', '/admin', { 'x-requested-with': 'XMLHttpRequest' }], 403],
      [['GET', '/', { 'x-end': '1' }], 410, { 'x-raw': '1', 'x-lost': undefined }, ''],
    ],
  },
  'a redirect that is put together before exit': {
    members: php`
      function beforeDispatch($event) {
        extract($event->data);
        if ($request->query('type')) { $response->type($request->query('type')); return $response; }
        $code = $request->query('once') ? 307 : 301;
        header("HTTP/1.1 $code Moved");
        $url = '/new' . $request->here;
        header('Location: ' . $url);
        exit;
      }`,
    answers: [
      [['GET', '/admin?once=1'], 307, { location: '/new/admin' }],
      [['GET', '/?type=csv'], 200, { 'content-type': 'text/csv; charset=UTF-8' }],
    ],
  },
  'a constructor keeps its options in properties': {
    options: "['hosts' => 'a.test,b.test']",
    members: php`
      protected $hosts = [];
      public function __construct($config = []) {
        parent::__construct($config);
        if (!empty($config['hosts'])) $this->hosts = explode(',', $config['hosts']);
      }
      function afterDispatch($event, $request, $response) {
        parent::afterDispatch($event);
        $response->header('X-Known', in_array($request->header('X-Host'), $this->hosts) ? 'yes' : $this->config('otherwise') . 'no');
      }`,
    answers: [
      [['GET', '/', { 'x-host': 'b.test' }], 200, { 'x-known': 'yes' }],
      [['GET', '/'], 200, { 'x-known': 'no' }],
    ],
  },
}

/** The constructors of a CakePHP 2 filter that write its settings, each with the settings that result. */
export const CONSTRUCTORS = {
  '$this->settings = array_merge($this->settings, $settings);': { a: 2, list: ['y'] },
  '$this->settings = Hash::merge($this->settings, $settings);': { a: 2, list: ['x', 'y'] },
  "parent::__construct($settings); $this->settings['b'] = $this->settings['a'];": { a: 2, list: ['x', 'y'], b: 2 },
  "$this->settings += ['z' => 1, 'a' => 3];": { a: 1, list: ['x'], z: 1 },
  '$this->settings = $settings;': { a: 2, list: ['y'] },
  '$unused = $settings;': { a: 1, list: ['x'] },
}

/** Migrates the filter with one of these constructors. */
export const migrateConstructor = (body) =>
  cake2(
    "App::uses('Gate', 'Routing/Filter'); Configure::write('Dispatcher.filters', ['Gate' => ['a' => 2, 'list' => ['y']]]);",
    class2(
      'Gate',
      `public $settings = ['a' => 1, 'list' => ['x']];
      function __construct($settings = array()) { ${body} }
      function beforeDispatch($e) { return new CakeResponse(['body' => json_encode($this->settings)]); }`,
    ),
  )

/** A hook of CakePHP 2 that answers with the parameters of the route. */
export const ROUTE_PARAMETERS = php`function beforeDispatch($e) {
  $r = $e->data['request'];
  $seen = [$r->params['controller'], $r->action, $r->param('prefix'), !empty($r->params['admin']), $r->params['pass']];
  return new CakeResponse(['body' => json_encode($seen)]);
}`
