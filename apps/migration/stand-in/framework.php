<?php
namespace Cake\Core;

class Configure {
    private static $all;
    static function load($name) { self::$all = require CONFIG . "$name.php"; }
    static function read($path) { return array_reduce(explode('.', $path), fn ($at, $key) => $at[$key] ?? null, self::$all); }
}

namespace Cake\Event;

class Event {
    function __construct(private array $data) {}
    function getData($name) { return $this->data[$name]; }
    function stopPropagation() {}
}

namespace Cake\Routing;

class DispatcherFilter {}

class DispatcherFactory {
    static $filters = [];
    static function add($name, $options = []) { self::$filters["App\\Routing\\Filter\\{$name}Filter"] = $options['for'] ?? ''; }
}

class RouteBuilder {
    function __construct(private string $path, private array $defaults) {}
    function get($path, $target, $method = 'GET') {
        $pattern = preg_replace('/:\w+/', '([^/]+)', rtrim($this->path . $path, '/'));
        Router::$routes["#^$method $pattern/?$#"] = $target + $this->defaults;
        return $this;
    }
    function post($path, $target) { return $this->get($path, $target, 'POST'); }
    function setPass($names) {}
}

class Router {
    static $routes = [];
    static function scope($path, $defaults, $declare = null) { ($declare ?? $defaults)(new RouteBuilder(rtrim($path, '/'), $declare ? $defaults : [])); }
    static function prefix($name, $declare) { self::scope("/$name", ['prefix' => $name], $declare); }
}

namespace Cake\Routing\Middleware;

class RoutingMiddleware {
    function __invoke($request, $response, $next) {
        require CONFIG . 'routes.php';
        foreach (\Cake\Routing\Router::$routes as $pattern => $target) {
            if (!preg_match($pattern, "{$request->getEnv('REQUEST_METHOD')} {$request->getPath()}", $found)) continue;
            $request->params = $target + ['pass' => array_slice($found, 1)];
            return $next($request, $response);
        }
        throw new \Cake\Http\Exception\NotFoundException('There is no such page.');
    }
}

namespace Cake\Error\Middleware;

class ErrorHandlerMiddleware {
    function __invoke($request, $response, $next) {
        try { return $next($request, $response); }
        catch (\Exception $error) { return $response->withStatus($error->getCode())->withStringBody(h($error->getMessage())); }
    }
}

namespace Cake\Http\Middleware;

class SecurityHeadersMiddleware {
    private $headers = [];
    function noSniff() { $this->headers['x-content-type-options'] = 'nosniff'; return $this; }
    function setXFrameOptions($value) { $this->headers['x-frame-options'] = $value; return $this; }
    function __invoke($request, $response, $next) {
        $response = $next($request, $response);
        foreach ($this->headers as $name => $value) $response = $response->withHeader($name, $value);
        return $response;
    }
}

class CsrfProtectionMiddleware {
    function __invoke($request, $response, $next) {
        $token = $request->params['_csrfToken'] = $_COOKIE['csrfToken'] ?? bin2hex(random_bytes(16));
        if ($request->getEnv('REQUEST_METHOD') === 'POST' && $request->getData('_csrfToken') !== $token) {
            throw new \Cake\Http\Exception\ForbiddenException('The CSRF token is wrong.');
        }
        if (!isset($_COOKIE['csrfToken'])) setcookie('csrfToken', $token, 0, '/');
        return $next($request, $response);
    }
}

namespace Cake\Controller;

class Controller {
    private $variables = [], $content;
    function __construct(public $request, public $response) {}
    function set($name, $value) { $this->variables[$name] = $value; }
    function redirect($url) { return $this->response->withStatus(302)->withHeader('Location', $url); }
    function fetch($block) { return $this->content; }
    function render($template) {
        extract($this->variables);
        foreach ([$template, 'Layout/default'] as $file) {
            ob_start();
            require APP . "Template/$file.ctp";
            $this->content = ob_get_clean();
        }
        return $this->response->withStringBody($this->content);
    }
}

namespace Cake\Http;

class MiddlewareQueue {
    public $layers = [];
    function add($layer) { $this->layers[] = is_string($layer) ? new $layer() : $layer; return $this; }
    function insertBefore($class, $layer) {
        array_splice($this->layers, array_search($class, array_map('get_class', $this->layers)), 0, [$layer]);
        return $this;
    }
}

class BaseApplication {
    function __construct($config) { require "$config/bootstrap.php"; }
    function __invoke($request, $response) {
        $event = new \Cake\Event\Event(compact('request', 'response'));
        foreach (\Cake\Routing\DispatcherFactory::$filters as $class => $for) {
            if (str_starts_with($request->getPath(), $for) && $answer = (new $class())->beforeDispatch($event)) return $answer;
        }
        $name = ltrim(ucfirst((string)$request->getParam('prefix')) . "/{$request->getParam('controller')}", '/');
        $controller = new ('App\\Controller\\' . strtr($name, '/', '\\') . 'Controller')($request, $response);
        $action = $request->getParam('action');
        return $controller->$action(...$request->getParam('pass')) ?? $controller->render("$name/$action");
    }
}

class Server {
    function __construct(private $app) {}
    function run() {
        $wrap = fn ($next, $layer) => fn ($request, $response) => $layer($request, $response, $next);
        $layers = array_reverse($this->app->middleware(new MiddlewareQueue())->layers);
        return array_reduce($layers, $wrap, $this->app)(new ServerRequest(), new Response());
    }
    function emit($response) {
        foreach ($response->headers as $name => $value) header("$name: $value");
        http_response_code($response->status);
        echo $response->body;
    }
}
