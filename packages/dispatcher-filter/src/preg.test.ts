import { expect, test } from 'vitest'
import { compilePreg } from './preg.ts'

// Each row has a subject that PHP 8.2 matches, and one that it does not.
test.each([
  ['#^a$#', 'a\n', 'a\nb'],
  ['#^a$#D', 'a', 'a\n'],
  ['#^b$#m', 'a\nb\nc', 'a\rb'],
  ['#a.b#', 'a\rb', 'a\nb'],
  ['#b|c#A', 'c', 'ac'],
  ['  #\\Qa.b\\E+#', 'a.b', 'axb'],
  ['#^[]a-]+{x}$#', ']-a{x}', 'b{x}'],
  ['#^[^\\W\\d]$#', '_', '1'],
  ['#^[[:^alpha:]z]$#', 'z', 'a'],
  ['#^\\w\\b#u', 'é', 'éa'],
  ['#^\\p{Greek}\\PL$#u', 'α1', 'a1'],
  ['#^\\x41\\x{42}\\0\\h\\-$#', 'AB\0\t-', 'AB\0\n-'],
  ['~a\\ b [ ] (?#c) +~x', 'a b  ', 'ab '],
  ["#(?'a'x)(y)\\k{a}\\g{2}1#", 'xyxy1', 'xyyx1'],
  ['#(?<!/v1)/a(?=/)#', '/v2/a/', '/v1/a/'],
])('%s', (pattern, hit, miss) => {
  expect([hit, miss].map((subject) => compilePreg(pattern).test(subject))).toEqual([true, false])
})

test.each([
  ['blog', 'must start with a delimiter'],
  ['#blog', 'no closing #'],
  ['#a#e', 'the flag "e"'],
  ['#a++#', 'possessive quantifier ++'],
  ['#(?>a)#', '(?>, an atomic group'],
  ['#(a(?1)?)#', '(?1), a recursion'],
  ['#(a)?(?(1)b)#', 'a conditional'],
  ['#a(?i)b#', '(?i), a flag that changes midway'],
  ['#(*UTF8)a#', 'a verb'],
  ['#a\\Kb#', '\\K'],
  ['#a{,2}#', '{,2}'],
  ['#(a)?\\1#', '\\1 refers to a group that may not have matched'],
  ['#(?:(a)|b)\\1#', 'may not have matched'],
  ['#\\p{Lu}#i', 'with the flag "i"'],
  ['#[[:word#', 'never closed'],
  ['#[:alpha:]#', 'inside a class'],
  ['#a)#', 'closes nothing'],
  ['#*#', 'nothing to repeat'],
])('%s is refused', (pattern, cause) => {
  expect(() => compilePreg(pattern)).toThrow(cause)
})
