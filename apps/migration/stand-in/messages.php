<?php
namespace Cake\Http;

class ServerRequest {
    public $params = [];
    function getPath() { return explode('?', $_SERVER['REQUEST_URI'])[0]; }
    function getEnv($name) { return $_SERVER[$name] ?? null; }
    function getHeaderLine($name) { return $_SERVER['HTTP_' . strtoupper(strtr($name, '-', '_'))] ?? ''; }
    function getData($name) { return is_string($_POST[$name] ?? null) ? $_POST[$name] : null; }
    function getParam($name) { return $this->params[$name] ?? null; }
    function getSession() { return new Session(); }
}

class Response {
    public $status = 200, $headers = ['Content-Type' => 'text/html; charset=UTF-8'], $body = '';
    private function with($name, $value) { $copy = clone $this; $copy->$name = $value; return $copy; }
    function withStatus($status) { return $this->with('status', $status); }
    function withStringBody($body) { return $this->with('body', $body); }
    function withType($type) { return $this->withHeader('Content-Type', $type); }
    function withHeader($name, $value) { return $this->with('headers', [$name => $value] + $this->headers); }
    function withAddedHeader($name, $value) {
        return $this->withHeader($name, isset($this->headers[$name]) ? "{$this->headers[$name]}, $value" : $value);
    }
}

/** Keeps sessions as CakePHP 3's preset "cake" does. */
class Session {
    function read($key) { if (isset($_COOKIE['CAKEPHP'])) $this->start(); return $_SESSION[$key] ?? null; }
    function write($key, $value) { $this->start(); $_SESSION[$key] = $value; }
    private function start() {
        if (isset($_SESSION)) return;
        session_start(['name' => 'CAKEPHP', 'save_path' => TMP . 'sessions', 'use_strict_mode' => 1, 'cookie_httponly' => 1]);
        $idle = time() - ($_SESSION['Config']['time'] ?? time());
        if ($idle > 60 * \Cake\Core\Configure::read('Session.timeout')) $_SESSION = [];
        $_SESSION['Config']['time'] = time();
    }
}

namespace Cake\Http\Exception;

class NotFoundException extends \Exception { protected $code = 404; }
class ForbiddenException extends \Exception { protected $code = 403; }
