import { expect, test } from 'vitest'
import { cake3, class3, listed } from '../../test/helpers.ts'

const add = (name) => `DispatcherFactory::add('${name}');`
const [A, B, C] = ['A', 'B', 'C'].map(add)
test.each([
  [
    `if ($a) { ${A} } elseif (f() && (1 > $b)) ${B} else { ${C} }`,
    ['A if $a', 'B if !($a) if f() && (1 > $b)', 'C if !($a) if !(f() && (1 > $b))'],
  ],
  [`if (($a || $b) && $c): ${A} endif; ${B}`, ['A if ($a || $b) && $c', 'B']],
  [`${A} if (isLocal()) { return; } ${B}`, ['A', 'B if !(isLocal())']],
  [`switch ($e) { case 1: ${A} break; default: ${B} } ${C}`, ['A if $e == 1', 'B if !($e == 1)', 'C']],
  [`$on && ${A} DispatcherFactory::add($x ? 'B' : 'C');`, ['A if $on', 'B if $x', 'C if !($x)']],
  ["foreach (['A', 'B' => 'C'] as $name) { DispatcherFactory::add($name); }", ['A', 'C']],
  ["$f = 'A'; DispatcherFactory::add($f); $f = 'B'; DispatcherFactory::add(\"{$f}\");", ['A', 'B']],
  [`${A} DispatcherFactory::clear(); try { ${B} } catch (E $e) { exit; }`, ['B']],
  ["use Cake\\Routing\\{DispatcherFactory as F}; f::ADD('A'); \\Other\\DispatcherFactory::add('B');", ['A']],
  ["use Cake\\Routing as R; R\\DispatcherFactory::add('\\App\\Routing\\Filter\\AFilter'); $o =& new Match;", ['A']],
  [`if (!$a && (f(')') || g())) ${A}`, ["A if !$a && (f(')') || g())"]],
  [`if ((($a) || $b) ? 1 : !($c && ($d || f()))) ${A}`, ['A if (($a) || $b) ? 1 : !($c && ($d || f()))']],
  [`echo ${A} if () {}`, ['A if this call is made']],
  [`function later() { ${A} } ${B}`, ['B', 'A if later() is called']],
])('CakePHP 3: %s', async (php, expected) => {
  const result = await cake3(php, { ...class3('A'), ...class3('B'), ...class3('C') })
  expect(listed(result).map((line) => line.replace('Filter', ''))).toEqual(expected)
  expect(result.filters.map(({ kind }) => kind)).toEqual(expected.map(() => 'class'))
})

test('long rows of conditions are worked through, and the filter after them is kept', async () => {
  const row = (step) => Array.from({ length: 30 }, (_, index) => step(index)).join('\n')
  const result = await cake3(`$path = '/';
    ${row((index) => `if (env('A${index}')) { $path = $path . 'a'; }`)}
    ${row((index) => `if (f${index}()) { if (g()) return; }`)}
    DispatcherFactory::add('Asset', ['for' => $path]);`)
  expect(new Set(result.filters.map(({ name }) => name))).toEqual(new Set(['AssetFilter']))
  expect(result.filters[0].conditions.at(-1)).toBe('not (the "return" in line 62 is reached)')
})
