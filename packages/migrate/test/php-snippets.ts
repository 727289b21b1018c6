// PHP whose translation is compared with PHP itself, and type-checked.
//
// Each snippet is an expression, or statements that leave their result in $r. It sees these variables:
//   $s  a header: ASCII, and '' if it is absent        $e  the same from env(), so null if it is absent
//   $q  a value in the query: any text, an array or null   $w  that value if it is a string, else ''
//   $n  $s as an integer        $l  $s split at commas        $m  an array with names
import { cake3, class3 } from './helpers.ts'

export const INPUTS = [
  ...['', '0', '1', '00', '1.0', '1e1', '-7', '2nd', 'abc', 'A b-C', 'b,a,,0,a', '10,9,1e1', '192.168.4.7', '::1'],
  ...[
    '/a/b.tar.gz',
    'https://u:p@shop.test:8080/a?b=1#c',
    'YW5hOmE=',
    'constructor',
    'a%20b+c',
    '{"b":1,"2":[null]}',
    'yes',
  ],
]
  .map((text) => ({ header: text, query: `q=${encodeURIComponent(text)}` }))
  .concat(
    [
      '',
      'q[]=a&q[]=0',
      'q[b]=1&q[5]=x&q[2]=y',
      'q=%C3%89va+%E2%82%AC',
      'q=+7+',
      'q=a%0A',
      'q=1&q=2&a.b=c&d[=e&__proto__=x',
    ].map((query) => ({ header: null, query })),
  )

const lines = (text) => text.trim().split('\n')

export const SNIPPETS = lines(String.raw`
[!$s, !$e, !$q, !$n, !$l, empty($q), isset($e), isset($q['b']), (bool)$w, $s xor $n]
[$s ?: 'd', $e ?? 'd', $q ?: 'd', $n ?: 5, isset($q) ? $q : 'd', $q ? 1 : ($e ? 2 : 3)]
[$s == 0, $s == '1', $q == 10, $q == '', $e == '', $q == null, $e == null, $q == 'abc', $q == true, $n == 'abc', $s == $q, $q != '0']
[$s === '0', $e === null, $q === $e, $q === ['a', '0'], $q == ['a', 0], $n === '1', $e !== '', $l === ['']]
[$s < 5, $s > 'abc', $q >= 1, $w <=> $s, $n <= 0, $e < 1, null == $n, $l <=> ['1']]
[(int)$q, (float)$w + 0.5, (string)$e, (array)$q, (array)$e, (array)$s, intval($w), is_numeric($q), is_array($q), is_string($q)]
["<$s|$e|$n|{$m['a']}|$m[b]|$l[0]>", $e . true . null . 1.50 . (0.1 + 0.2) . $n / 3 . 1.5e-7]
[$s + 1, $s * 2 . '', -$s . '', $s % 3, $n ** 2]
[10 / $n . '', intdiv(10, $n), 7 % $n]
[$n & 6, $n | 1, $n ^ 3, ~$n, -1 << (32 - abs($n) % 32), $n >> 1, ip2long($s) & 0xFFFFFC00]
[min($n, 3), max($s, 5), max($l), floor($n / 2) . '', round($n / 3, 2) . '', round(2.5) . '', number_format($n * 1234.567, 2)]
[strlen($s), strlen($w), mb_strlen($w), strtoupper($w), strtolower($s), ucfirst($w), ucwords($s), lcfirst($s), mb_strtolower($w)]
[strtolower($q)]
[substr($s, 1), substr($s, -2), substr($s, 0, -1), substr($s, 1, 2), substr($s, 2, -3), substr($s, 50), bin2hex(substr($w, 1, 3)), mb_substr($w, 1, 2)]
[strpos($s, 'a'), strpos($w, 'a'), strpos($s, 'a') === 0, strpos($s, 'b') !== false, !strpos($s, 'a'), strpos($s, 'a') == 0, stripos($s, 'B'), stripos($w, 'A') === 0, strrpos($s, 'a'), strpos($s, 'b') > 0]
[strstr($s, 'b'), strstr($s, 'b', true), stristr($s, 'B'), strrchr($s, '.'), substr_count($s, 'a'), str_contains($w, 'a'), str_starts_with($s, '1'), str_ends_with($w, 'a')]
[trim($w), trim($s, '0..9'), ltrim($s, '/'), rtrim($w, "a\n"), str_pad($s, 5, '-=', STR_PAD_BOTH), str_repeat($s, 2), bin2hex(strrev($w))]
[strcmp($s, 'abc') <=> 0, strcasecmp($s, 'ABC') === 0, strncmp($s, 'ab', 2) == 0, strncasecmp($w, 'A', 1) < 0]
[explode(',', $s), explode(',', $s, 2), explode(',', $s, -1), explode(',', $s, 0), implode('-', $l), implode('-', [$e, $n, true, false]), join($l)]
[str_replace('a', '$&', $s), str_replace(['a', 'b'], ['b'], $w), str_replace(',', ';', $s), str_ireplace('B', '.', $s), strtr($s, 'ab', 'ba'), strtr($w, ['a' => 'b', 'ab' => 'c'])]
[sprintf('%s-%d', $e, $s), sprintf('%05d|%-4s|%\'*6s|%.2f|%x|%2$s|%+d|100%%', $n, $s, $w, $s, abs($n), $n), htmlspecialchars("<$w'\"&")]
[ctype_digit($s), ctype_alpha($w), ctype_alnum($q), ctype_xdigit($e), fnmatch('a*[b-d]', $s), fnmatch('192.168.?.*', $s)]
[basename($s), basename($s, '.gz'), dirname($s), pathinfo($s), pathinfo($s, PATHINFO_EXTENSION)]
[parse_url($s), parse_url($s, PHP_URL_HOST), parse_url($s, PHP_URL_PATH), parse_url("/x/$s?y", PHP_URL_PATH), parse_url("//$s/", PHP_URL_PORT)]
[urlencode($w . '~*'), rawurlencode($w . '~*'), urldecode($s), rawurldecode($s), http_build_query(['a' => $q, 'b' => false, 3 => [$n]]), $_GET]
[base64_encode($w), bin2hex(base64_decode($s)), base64_decode($s, true) === false, md5($w), sha1($s), crc32($w), base64_encode(hash_hmac('sha256', $w, $s, true))]
[hash_equals($s, $q)]
[ip2long($s), long2ip($n), filter_var($q, FILTER_VALIDATE_IP), filter_var($s, FILTER_VALIDATE_IP, FILTER_FLAG_IPV6), filter_var($q, FILTER_VALIDATE_BOOLEAN), filter_var($q, FILTER_VALIDATE_INT)]
[json_encode($q), json_encode([$s => $w, 'e' => []], JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), json_decode($s, true)]
[gmdate('D, d M Y H:i:s \G\M\T N w j n y G g A U c', $n * 100000), strtotime('+1 month 2 days', 1706702400 + $n), strtotime('2030-01-02 03:04')]
[preg_match('/^a.c$/i', $s), preg_match('#^[a-z]+$#', $w), preg_match('/^.{3} /', $w), preg_match('/^.{3} /u', $w), preg_match('/' . preg_quote($s, '/') . '/', 'abc')]
preg_match('/(a)?(b)?(c)?/', $s, $a); preg_match('/(?<x>\d)(z)?(?<y>\.)?/', $s, $b); $r = [$a, $b, preg_match_all('/(a)|(?<n>\d)/', $w, $c), $c];
$r = $n == 0 && preg_match('/(\w),/', $s, $a) ? $a[1] : [isset($a), 'none'];
[preg_replace('/(a)(x)?/', '[$1\\2$0\\\\]', $s), preg_replace(['/\W/', '/-+/'], '-', $w), preg_replace('/a|/', '.', $s, 2), preg_split('/,/', $s, 3), preg_split('/[,.]/', $s, -1, PREG_SPLIT_NO_EMPTY), preg_split('//', $s)]
[preg_replace_callback('/\d+/', function ($a) use ($n) { return (int)$a[0] + $n; }, $s)]
[in_array($s, ['10', 'abc']), in_array($q, ['10', 'abc'], true), in_array($s, ['abc', 'yes']), in_array($n, [0, 1]), in_array($q, [0, null]), array_search($q, [5, 'k' => '1', 'abc']), in_array('a', $l)]
[$m[$s] ?? null, isset($m[$s]), array_key_exists($s, $m), $l[$s] ?? null, $l[$n] ?? null, $s[0] ?? null, $q[0][0] ?? null, isset($l['length']), $m['c']['d'], $m['none'] ?? 1]
[count($q)]
[array_reduce($l, fn($all, $one) => $all || $one === 'a', false), array_reduce($l, fn($all, $one) => "$one$all")]
$r = $n; do { $r = intdiv($r, 2); if ($r == 48) break; } while ($r > 1);
[filter_var($q, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE), filter_var($q, FILTER_VALIDATE_INT, ['options' => ['min_range' => 1]])]
$r = []; foreach ($l as $a) { foreach (['0', 'a', 'b'] as $b) { if ($a === $b) continue 2; if ($a === '9') break 2; $r[] = $b; } }
$a = $n ? 'a' : 'b'; $b = 5; $r = [$a === 'c', $b === 0]; if (strpos($w, 'abcdefghijklmnop') === 0 || in_array($q, ['0', '1e1', 'abcdefghijklmnop']) || substr_count($w, ',') > 2) { $r = 1; } elseif ($n > 1) { $r = 2; }
[version_compare($s, '1.0'), version_compare($s, '2.0-rc1', '>='), version_compare('192.168.4', $s, 'lt'), version_compare("1.0.0b$n", '1.0.0b2')]
[str_split($s, 2), substr_replace($s, 'x', 1, 2), substr_replace($s, 'x', -1), strtok($s, ',.'), ord($w), chr(65 + abs($n) % 26), hexdec($s), dechex(abs($n)), pow($n, 2), is_scalar($q)]
[array_sum($l), array_combine($l, $l), array_fill_keys($l, $n), array_column([$m, ['a' => $s], []], 'a'), array_change_key_case([$s => 1, 'Ab' => 2])]
$a = $l; uasort($a, fn($x, $y) => $y <=> $x); $b = $m; uksort($b, 'strcmp'); $r = [$a, $b];
[array_filter($l), array_unique($l), array_values(array_unique($l)), array_flip($l), array_reverse($l), array_slice($l, 1, -1), array_slice($m, 1, 1), array_keys($m), array_pad($l, 3, 0), range($n % 3, 1)]
[array_merge($l, ['x'], (array)$q), array_merge($m, ['a' => $e, 'z' => 1]), $m + ['z' => $n], ['c' => 1] + $m, $l + [7, 8], array_diff($l, ['a']), array_intersect($l, [0, 'a']), array_diff_key($m, ['a' => 0])]
[array_map(fn($k, $v) => [$k, $v], array_keys($m), $m), array_map(function ($k, $v) { return "$k=$v"; }, array_keys($l), $l), array_map(fn($k) => $k, array_keys($_GET), $_GET)]
[array_map('strtoupper', $l), array_map(fn($v) => "$v$n", (array)$e), array_filter($l, 'strlen'), array_filter($m, fn($k) => $k != 'a', ARRAY_FILTER_USE_KEY), reset($l), end($l), array_key_last($m)]
[[5 => 'a', 2 => $s, 'x'], [$s => 1, '1' => 2], ['__proto__' => $n], [...$l, 1], compact('s', 'e')]
$a = $l; sort($a); $b = $l; rsort($b); $c = $l; asort($c); $d = $l; arsort($d); $f = $m; krsort($f); $g = $l; usort($g, fn($x, $y) => strlen($x) - strlen($y)); $r = [$a, $b, $c, $d, $f, $g, $l];
$a = $l; $a[] = 1; $b = $m; $b['c']['e'][] = $s; $b[$s] = 2; unset($b['a']); $c = []; $c[] = $n; $c[] = 'x'; $r = [$a, $l, $b, $m, $c];
$a = $l; $last = array_pop($a); $first = array_shift($a); array_push($a, 1); array_unshift($a, $e); parse_str("a[]=$s&b", $p); $r = [$a, $last, $first, $p];
[$a, , $b] = $l + [1, 2, 3]; ['b' => $c] = $m; list($d, $f) = explode('.', $s); [$d, $f] = [$f, $d]; $r = [$a, $b, $c, $d, $f];
$r = []; foreach ($l as $i => $v) { if ($v === '') continue; if ($v == 0) break; $r[$v] = $i; $seen = $v; } $r = [$r, $v, $seen ?? null];
$r = ''; foreach ((array)$q as $k => $v) { $r .= is_int($k) ? "#$k" : $k; $v = "($v)"; $r .= $v; } foreach ($m as $k => $v) $r .= $k;
$r = 0; for ($i = 0; $i < count($l); $i++) { $r += $i; } $j = 3; while ($j > 0) { $j--; if ($j == $n) continue; $r *= 2; }
$r = []; switch ($q) { case 1: $r[] = 'one'; case 'abc': $r[] = 'abc'; break; default: $r[] = 'other'; case null: $r[] = 'null'; }
$r = []; foreach ($l as $v) { switch ($v) { case 'a': continue 2; case 'b': $x = 1; $r[] = $x; continue; } $r[] = $v; }
[match ($s) { '0', '1' => 'bit', 'abc' => 1, default => null }, match (true) { $n < 0 => '-', $n > 0 => '+', default => '0' }]
[match ($s) { '0' => 'zero' }]
if ($n) { $a = 1; } elseif ($s) { $a = 'two'; $b = 3; } else { $a = null; } $r = [$a, $b ?? 0];
if (($a = strpos($s, ',')) !== false) { $r = substr($s, $a + 1); } elseif ($b = $e) { $r = $b; } else { $r = $q ?? throw new \Exception('none'); }
$a = explode('.', $s); unset($a[0]); $a = implode('.', $a); $r = [$a, key($m), array_replace($l, [2 => 'x']), array_replace($m, ['a' => $n]), strtotime('+ 1 day - 2 hours', $n)];
static $a = ['0', 'abc']; $r = []; in_array($s, $a, true) or $r[] = 'other'; $n && $r[] = $n;
[array_reduce($l, fn($sum, $v) => $sum + strlen($v), 0), array_reduce((array)$e, fn($any, $v) => $any || $v == '1', false), array_reduce($l, fn($all, $v) => $v . $all, $w)]
$r = [http_build_query($m, '', '&')]; foreach ([$s, '::', '::ffff:1.2.3.4', '2A00:1::b:0', 'fd00::1', 'fe80::1', '2001:db8::', '172.31.0.1', '172.32.0.1', '127.0.0.1', '169.254.1.1', '240.0.0.1'] as $a) $r[] = [bin2hex(inet_pton($a)), filter_var($a, FILTER_VALIDATE_IP, FILTER_FLAG_NO_PRIV_RANGE | FILTER_FLAG_NO_RES_RANGE)];
$a = $l; $b = $l; $c = array_pop($b); $r = [$n ? array_shift($a) : 0, $b, $c];
[1e15 . '', 1e14 . '', 1e13 . '', 123456789012345.6 . '', (float)$n . '', (string)($n * 1e14)]
[(bool)preg_match('/^.*$/u', substr($w, 0, 1), $a), count($a), preg_match('/./u', substr($w, 0, 1)) === 1]
[~(pow(2, 32 - abs($n) % 33) - 1), ~1.0]
$class = $s; $new = $n; $php = 1; $event2 = $class . $new; $r = [$event2, $php];
`)

const PRELUDE = `
  $s = (string)$e; $w = is_string($q) ? $q : ''; $n = (int)$s % 1000; $l = explode(',', $s);
  $m = ['a' => 1, 'b' => 'two', 'c' => ['d' => null]];`

/** Returns a snippet as statements that follow those which set `$e` and `$q`. */
export const statementsOf = (snippet) => `${PRELUDE}\n${/[;}]$/.test(snippet) ? snippet : `$r = ${snippet};`}`

/** Migrates one filter for each snippet. Each answers with the JSON of the result. */
export function migrateSnippets() {
  const hook = (snippet) => `function beforeDispatch($event) {
    $e = env('HTTP_X_IN'); $q = $event->getData('request')->getQuery('q');${statementsOf(snippet)}
    return new \\Cake\\Http\\Response(['body' => json_encode($r)]);
  }`
  return cake3(
    SNIPPETS.map((_, index) => `DispatcherFactory::add('S${index}');`).join('\n'),
    Object.assign({}, ...SNIPPETS.map((snippet, index) => class3(`S${index}`, hook(snippet)))),
  )
}
