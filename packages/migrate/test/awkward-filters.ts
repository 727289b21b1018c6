// Filters whose settings and registrations are as awkward as PHP allows.
import { BEFORE, class3 } from './helpers.ts'

export const AWKWARD = String.raw`
DispatcherFactory::add('Text', ['a' => 'it\'s "\\ ${'$'}{x} */', 'b' => "one\ntwo\u{2028}three", '__proto__' => ['x' => 1],
  'odd key' => [3 => 0x1F, 'n' => -1.5, 'o' => 010], 'none' => null, 'empty' => [], 'mixed' => [1, 'a', [true]]]);`
export const OPEN = `${AWKWARD}
$options = ['for' => PREFIX, 'priority' => '7', 'size' => env('SIZE'), 'list' => [1, f()], 'fn' => fn() => 1];
if ($a) { $options['extra'] = 1; }
DispatcherFactory::add('Text', $options);
DispatcherFactory::add('Text', Configure::read('Text'));
DispatcherFactory::add('Text', ['a' => 1, 'empty' => ['k' => 1], 'when' => 'is_admin', 'for' => null]);
DispatcherFactory::add('Asset', ['cacheTime' => Configure::read('t'), 'odd' => 1]);
DispatcherFactory::add('LocaleSelector', ['locales' => 'en']);
DispatcherFactory::add('Routing');
DispatcherFactory::add(new \\Cake\\Routing\\Filter\\RoutingFilter());
DispatcherFactory::add('Gone.class', ['for' => '/x']);
DispatcherFactory::add($container->get('x'));
DispatcherFactory::add(new class extends \\Cake\\Routing\\DispatcherFilter { ${BEFORE} });
$all = new App\\Routing\\Filter\\AllFilter(['k' => 1], $events);
$all->setup();
DispatcherFactory::add($all);
$x = = 1;`
export const OPEN_CLASSES = {
  ...class3('Text', 'function beforeDispatch($e) { /* \u2028 process.exit(1) */ }'),
  ...class3('Routing', '', '\\Cake\\Routing\\Filter\\RoutingFilter'),
  ...class3(
    'All',
    `protected $_priority = EARLY; protected $_defaultConfig = ['when' => 'f', 'k' => LIMIT];
    function __construct($c, $e) { $this->e = $e; } function implementedEvents() { return events(); }
    function handle($e) {} function matches($e) {} function getConfig() {}`,
  ),
}
