import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { layersOf, plugin, USES } from '../../../test/queue.ts'

const GAP = expect.stringMatching(/^whatever .* adds/)

describe('edits of the queue', () => {
  const vectors = new URL('../../../../../tooling/conformance/vectors/queue.json', import.meta.url)
  const create = (names) => (Array.isArray(names) ? `[${names.map(create)}]` : `new ${names}()`)
  const call = ([method, ...given]) => {
    const [first, second] = given
    const place = method === 'insertAt' ? first : `${first}::class`
    return `$q->${method}(${second ? `${place}, ${create(second)}` : create(first)})`
  }

  test('give the order that CakePHP gave, and a gap where it threw', () => {
    for (const { id, ops, expect: recorded } of JSON.parse(readFileSync(vectors, 'utf8'))) {
      const layers = layersOf(ops.map(call).join('; '))
      if (recorded.throws) expect(layers, id).toContain('the place of the next layer')
      else expect(layers, id).toEqual(recorded.order)
    }
  })

  test.each([
    ['named arguments', '$q->add(middleware: new A())->insertAt(middleware: new B(), index: 0)', ['B', 'A']],
    ['class names', "$q->add(A::class)->add('B')->insertBefore(A::class, new C())", ['C', 'A', 'BMiddleware']],
    ['a loop', 'foreach ([new A(), new B()] as $one) $q->prepend($one)', ['B', 'A']],
    ['a new queue', '$q->add(new A()); return (new MiddlewareQueue([new B()]))->add(new C())', ['B', 'C']],
    ['count()', '$q->add([new A(), new B()])->insertAt($q->count() - 1, new C())', ['A', 'C', 'B']],
    ['a closure that is called', '$add = function ($to) { $to->add(new A()); }; $add($q)', ['A']],
    ['a decorator', '$q->add(new \\Cake\\Http\\Middleware\\DoublePassDecoratorMiddleware(new A()))', ['A']],
    [
      'a try that cannot fail',
      '$q->add([new A(), new B()]); try { $q->insertBefore(B::class, new C()); } catch (\\LogicException $e) { $q->prepend(new C()); }',
      ['A', 'C', 'B'],
    ],
  ])('are followed through %s', (_what, body, expected) => {
    expect(layersOf(body)).toEqual(expected)
  })

  test('find a layer by its parent class', () => {
    const files = { 'src/Strict.php': `<?php namespace App; ${USES} class Strict extends RoutingMiddleware {}` }
    const body = '$q->add([new Strict($this), new A()])->insertAfter(RoutingMiddleware::class, new B())'
    expect(layersOf(body, { files })).toEqual(['Strict', 'B', 'A'])
  })

  test("are followed into the application's methods and other classes", () => {
    const files = {
      'src/Guards.php': '<?php namespace App; class Guards { static function to($q) { $q->add(new B()); } }',
    }
    const members = 'protected $last = [C::class]; function first($queue) { return $queue->add(new A()); }'
    expect(layersOf('Guards::to($this->first($q)); $q->add($this->last)', { members, files })).toEqual(['A', 'B', 'C'])
  })
})

describe('conditions', () => {
  test.each([
    ['if (on()) $q->add(new A()); else $q->add(new B())', ['A if on()', 'B unless on()']],
    ['$q->add(new A()); if (on()) return $q; $q->add(new B())', ['A', 'B unless on()']],
    ["if (PHP_SAPI === 'cli') $q->add(new A()); $q->add(new B())", ['B']],
    ['$q->add(on() ? new A() : new B())', ['A if on()', 'B unless on()']],
  ])('stay with their layers: %s', (body, expected) => {
    expect(layersOf(body)).toEqual(expected)
  })

  test.each([
    ['$q->insertAt(1, new C())', 'ACB', 'BC'],
    ['$q->insertAfter(A::class, new C())', 'ACB', 'BC'],
  ])('decide the place of a later insert: %s', (insert, whenOn, whenOff) => {
    const layers = layersOf(`if (on()) $q->add(new A()); $q->add(new B()); ${insert}`)
    const without = (word) => layers.flatMap((layer) => (layer.includes(` ${word} `) ? [] : layer[0])).join('')
    expect([without('unless'), without('if')]).toEqual([whenOn, whenOff])
  })
})

describe('code that cannot be followed leaves a gap', () => {
  test.each([
    'protect($q)',
    '\\Vendor\\Guards::addTo($q)',
    '$this->getContainer()->get("guards")->apply($q)',
    'new \\Vendor\\Guards($q)',
    '$this->queue = $q',
    'array_map(fn ($one) => $q->add($one), guards())',
    '$q->{$method}(new A())',
    '$q->remove(A::class)',
    'match (mode()) { 1 => $q->add(new A()), default => null }',
    'return build()',
    "require __DIR__ . '/missing.php'",
    "$this->dispatchEvent('App.middleware', ['queue' => $q])",
    "$this->dispatchEvent('App.middleware', compact('q'))",
    "call_user_func([$q, 'add'], new A())",
  ])('%s', (body) => {
    expect(layersOf(body)).toContainEqual(GAP)
  })

  test('a place that is not known', () => {
    expect(layersOf('$q->add(new A())->insertAt(place(), new B())')).toEqual(['A', 'the place of the next layer', 'B'])
  })

  test('a syntax error', () => {
    expect(layersOf('$q->add(new A()) $q->')).toContainEqual(GAP)
  })

  test('a parent class that is not installed', () => {
    const files = { 'src/Application.php': '<?php namespace App; class Application extends \\Cms\\Application {}' }
    expect(layersOf('', { files })).toEqual([GAP])
  })
})

describe('plugins', () => {
  const files = { ...plugin('Blog', '$q->prepend(new B())'), ...plugin('Shop', '$q->add(new S())') }

  test.each([
    ["$this->addPlugin('Shop'); $this->addPlugin('Blog')", ['B', 'A', 'S']],
    ["$this->addPlugin('Shop')->addPlugin(\\Blog\\Plugin::class)", ['B', 'A', 'S']],
    ["$this->addNone()->addPlugin('Blog')->addShop()", ['B', 'A', 'S']],
    ["Application::addPlugin('Shop')", ['A', 'S']],
    ["$this->addPlugin('Shop', ['middleware' => false])", ['A']],
    ["if (on()) $this->addPlugin('Shop')", ['A', 'S if on()']],
    ["$this->addOptionalPlugin('Absent'); $this->addPlugin('Migrations')", ['A']],
    ["$this->addPlugin('Absent')", ['A', 'whatever the plugin Absent adds']],
    ['$this->addPlugin(chosen())', ['A', GAP]],
    ['$this->getPlugins()->add(new \\Shop\\Plugin())', ['A', 'S']],
  ])('run their hooks after the application: %s', (bootstrap, expected) => {
    const members = "function addNone() { return $this; } function addShop() { $this->addPlugin('Shop'); }"
    expect(layersOf('$q->add(new A())', { bootstrap, members, files })).toEqual(expected)
  })

  test('are found in config/plugins.php', () => {
    const list = {
      'config/plugins.php': "<?php return ['Shop' => ['onlyDebug' => true], 'Blog' => ['onlyCli' => true]];",
    }
    expect(layersOf('', { version: 5, files: { ...files, ...list } })).toEqual(["S if Configure::read('debug')"])
  })

  test.each([
    'class Application extends Base {}',
    'class Application extends Base { function bootstrap() { parent::bootstrap(); } }',
  ])('are found in a parent of the application: %s', (application) => {
    const classes = {
      'src/Application.php': `<?php namespace App; ${application}`,
      'src/Base.php': `<?php namespace App; class Base extends \\Cake\\Http\\BaseApplication {
          function bootstrap() { $this->addPlugin('Shop'); } function middleware($q) { return $q->add(new A()); } }`,
    }
    expect(layersOf('', { files: { ...files, ...classes } })).toEqual(['A', 'S'])
  })

  test('can turn their own hook off, and load other plugins', () => {
    const members = "protected $middlewareEnabled = false; function bootstrap($app) { $app->addPlugin('Shop'); }"
    const options = {
      bootstrap: "$this->addPlugin('Blog')",
      files: { ...files, ...plugin('Blog', '$q->add(new B())', members) },
    }
    expect(layersOf('', options)).toEqual(['S'])
  })
})

describe('Server.buildMiddleware', () => {
  test('runs its listeners last', () => {
    const bootstrap = `$this->getEventManager()->on('Server.buildMiddleware', function ($event, $queue) { $queue->add(new L()); });
      $this->addPlugin('Shop')`
    expect(layersOf('$q->add(new A())', { bootstrap, files: plugin('Shop', '$q->add(new S())') })).toEqual([
      'A',
      'S',
      'L',
    ])
  })

  test('leaves a gap for a listener that cannot be followed', () => {
    expect(layersOf('', { bootstrap: "$this->getEventManager()->on('Server.buildMiddleware', 'guard')" })).toEqual([
      GAP,
    ])
  })
})

test('an entry script that goes round the Application class has no queue', () => {
  const files = { 'webroot/index.php': '<?php $dispatcher = DispatcherFactory::create();' }
  expect(layersOf('$q->add(new A())', { version: 3, files })).toEqual([])
})
