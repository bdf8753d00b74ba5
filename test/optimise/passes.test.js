// Each optimisation: that it happens where it should, not where it must not, and that the program's output stands.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { checks, count, kazm, optimise, threeKp } from '../support/optimise.js';

describe('ranges', () => {
  test('a loop within an array has no check, and one that overruns keeps it', () => {
    const loop = (last) => threeKp('int a[10], i;', `for i = 0 to ${last} do a[i] = i; write a[9];`);
    assert.deepEqual([checks(loop(9).code), loop(9).stdout], [0, '9']);
    assert.deepEqual([checks(loop(10).code), loop(10).error], [1, 'index-out-of-range']);
  });

  test('an index is checked once, until it changes', () => {
    const { code, error } = threeKp('int a[10], i;', 'read(i); a[i] = a[i] + a[i]; i = i + 1; a[i] = 0;', {
      stdin: '9',
    });
    assert.deepEqual([checks(code), error], [2, 'index-out-of-range']);
  });

  test('a call that changes a global ends what was known of it', () => {
    const result = threeKp('int a[10], i; int f() { i = 10; };', 'i = 1; f(); a[i] = 1;');
    assert.equal(result.error, 'index-out-of-range');
  });

  test('a guard proves a divisor', () => {
    const { code, stdout } = threeKp('int n;', 'read(n); if n > 0 then write 12 / n;', { stdin: '4' });
    assert.deepEqual([count(code, '$divisor'), stdout], [0, '3']);
  });

  test('parameters have the range of their arguments, unless a host may call', () => {
    const compile = (module) =>
      threeKp('int a[10]; int get(int i) { return a[i]; };', 'write get(3), get(9);', { module });
    assert.equal(checks(compile(false).code), 0);
    assert.equal(checks(compile(true).code), 1);
  });

  test('a list of known length needs no check', () => {
    const { code, stdout } = kazm('int[] a[5]; for (int i = 0; i < len(a); i += 1) { a[i] = i; } print(a[4]);');
    assert.deepEqual([checks(code), stdout], [0, '4']);
  });

  test('a 64-bit counter is a plain number, and a sum from the input is not', () => {
    const { code, stdout } = kazm(
      'void main() { int n = read_int(); for (int i = 0; i < 2; i += 1) { n += i; } print(n); }',
      { stdin: '9223372036854775807' },
    );
    assert.match(code, /i\+\+/);
    assert.equal(stdout, '-9223372036854775808');
  });

  test('a counter whose bound is unknown is not taken to stay small', () => {
    const { stdout } = kazm('void main() { int n = read_int(); for (int i = n - 2; i < n; i++) { print(i, " "); } }', {
      stdin: '9007199254740994',
    });
    assert.equal(stdout, '9007199254740992 9007199254740993 ');
  });

  test('a product of small 64-bit ints is never a negative zero', () => {
    const { stdout } = kazm(
      'void main() { for (int i = 0; i < 1; i += 1) { print(i * -4000000000 == 0, i * -4000000000); } }',
    );
    assert.equal(stdout, 'true0');
  });
});

describe('loop versioning', () => {
  const rows = (stdin) =>
    threeKp(
      'int a[4][5], i, j, n;',
      'read(n); for i = 0 to 3 do for j = 1 to n do { a[i][j] = a[i][j - 1] + 1; write a[i][j]; };',
      { stdin },
    );

  test('an inner loop gets a copy without checks', () => {
    const { code, stdout } = rows('4');
    const [, fast, checked] = /if \(last\S* < 5\) \{(.*)\} else \{(.*)/s.exec(code);
    assert.deepEqual([checks(fast), checks(checked), stdout], [0, 1, '1234'.repeat(4)]);
  });

  test('an overrun fails in the same round as ever', () => {
    const { stdout, error } = rows('5');
    assert.deepEqual([stdout, error], ['1234', 'index-out-of-range']);
  });

  test('a sum that wraps between the ends of the loop is still checked', () => {
    const loop = 'read(n); read(k); for i = 0 to 1 do for j = 0 - n to n do a[j + k] = 1;';
    assert.equal(
      threeKp('int a[9], i, j, k, n;', loop, { stdin: '2147483647 -2147483645' }).error,
      'index-out-of-range',
    );
  });

  test('the test ahead of the loop has only what is not known', () => {
    const { code } = kazm(`void main() { int n = read_int(); int[] a[n];
      for (int w = 1; w < 9; w += 1) { for (int i = n - 1; i >= w; i -= 1) { a[i] = a[i - w]; } } }`);
    assert.doesNotMatch(code, /\$subtract\(w, w\)|w - w|typeof/);
  });

  test('a list that the loop shortens is still checked', () => {
    const text =
      'void main() { int[] a[4]; for (int i = 0; i < 2; i += 1) { for (int j = 0; j < 4; j += 1) { a[j] = 1; a.resize(2); } } }';
    assert.equal(kazm(text).error, 'index-out-of-range');
  });
});

describe('tail calls', () => {
  const gcd = 'int gcd(int a, b) { if b == 0 then return a; return gcd(b, a % b); };';

  test('become a loop that needs no deep stack', () => {
    const { code, stdout } = threeKp(gcd, 'write gcd(1071, 462);');
    assert.deepEqual([count(code, 'gcd('), count(code, 'deep:'), stdout], [2, 0, '21']);
  });

  test('still overflow when they run away', () => {
    assert.equal(threeKp('int f(int n) { return f(n + 1); };', 'f(0);').error, 'stack-overflow');
  });

  test('are summed in branching recursion, but leave linear recursion as written', () => {
    const fib = threeKp('int f(int n) { if n < 2 then return n; return f(n - 1) + f(n - 2); };', 'write f(20);');
    assert.match(fib.code, /let total = 0/);
    assert.equal(fib.stdout, '6765');
    const sum = threeKp('int f(int n) { if n == 0 then return 0; return n + f(n - 1); };', 'write f(4);');
    assert.doesNotMatch(sum.code, /total|f\$2/);
    assert.equal(sum.stdout, '10');
  });
});

test('twins: a small function whose recursion branches calls its twin', () => {
  const { code, stdout } = threeKp(
    'int f(int n) { if n == 0 then return 2; return f(n - 1) * f(n - 1); };',
    'write f(3);',
  );
  assert.deepEqual([count(code, 'f$2('), stdout], [3, '256']);
});

describe('promotion of globals', () => {
  test('a global of the main block alone is its local', () => {
    const { code, stdout } = threeKp('int i, sum;', 'for i = 1 to 4 do sum = sum + i; write sum;');
    assert.match(code, /function \$start\(\) \{\n\s+let i = 0;\n\s+let sum = 0;/);
    assert.equal(stdout, '10');
  });

  test('a shared global is stored again after a loop, also after a break', () => {
    const { code, stdout } = threeKp(
      'int n; int get() { return n; };',
      'while 1 do { n = n + 1; if n == 5 then break; }; write get();',
    );
    assert.match(code, /let n\$2 = n;/);
    assert.equal(stdout, '5');
  });
});

describe('pinned arrays', () => {
  const program = (calls) =>
    `func first(int[] v) { return v.get(0); } func main() { a[100] = [1]; b[100] = [2]; ${calls} return 0; }`;

  test('a function that always gets the same array uses it directly', () => {
    const { code, stdout } = optimise('gojolink', program('cout << first(a[]) + first(a[]);'));
    assert.match(code, /function first\(\) \{\n\s+return a\$\[0\];/);
    assert.equal(stdout, '2');
  });

  test('one that gets two has a version for each', () => {
    const { code, stdout } = optimise('gojolink', program('cout << first(a[]) + first(b[]);'));
    assert.match(code, /function first\$2\(\) \{\n\s+return b\$\[0\];/);
    assert.equal(stdout, '3');
  });

  test('one that is given another array now and then is pinned anew', () => {
    const { code, stdout } = kazm(
      'double[] a; a.resize(2); for (int i = 0; i < 2; i += 1) { a[i] = 1.0; } a.resize(3); print(a[1], a[2]);',
    );
    assert.deepEqual([count(code, '$pin("a$"'), stdout], [3, '1.0000000.000000']);
  });

  test('one that each call makes is pinned too, and starts blank every time', () => {
    for (const length of [3, 100]) {
      const { code, stdout } = threeKp(
        `int f() { int a[${length}]; a[2] = a[2] + 1; return a[2]; };`,
        'write f(), f();',
      );
      assert.deepEqual([count(code, '$pin'), stdout], [1, '11']);
    }
    const widens = 'int f(int n) { int[] a[99]; a[1] += n; return a[1]; } print(f(4294967296), " ", f(1));';
    assert.deepEqual([count(kazm(widens).code, '$clear'), kazm(widens).stdout], [1, '4294967296 1']);
  });

  test('a literal that nothing changes is made once, also in a recursion', () => {
    const { code, stdout } = kazm(`int f(int n) {
      int[] days = [31, 28]; String digits = "0123"; print(digits[n]);
      if (n == 0) { return 0; } return f(n - 1) + days[n % 2]; } print(" ", f(3));`);
    assert.deepEqual([count(code, '$pin("literal$'), stdout], [2, '3210 87']);
  });

  test('one that a callee changes gets its elements again, in an array of its own in a recursion', () => {
    const changed = (again) =>
      optimise(
        'bkit',
        `Function: bump Parameter: a[2] Body: a[1] = a[1] + 1; Return; EndBody.
        Function: f Parameter: n Body: Var: own[2] = {3, 4}; bump(own); ${again} print(string_of_int(own[1])); Return; EndBody.
        Function: main Body: Var: i; For (i = 0, i < 2, 1) Do f(1); EndFor. EndBody.`,
      );
    const outcomes = ['', 'If n > 0 Then f(n - 1); EndIf.'].map(changed);
    assert.deepEqual(
      outcomes.map(({ code, stdout }) => [count(code, '$pin("own$"'), stdout]),
      [
        [1, '55'],
        [0, '5555'],
      ],
    );
  });

  test('an array is made after a base case that does not use it', () => {
    const { code, stdout } = threeKp(
      'int f(int n) { int a[40]; if n == 0 then return 0; a[1] = a[1] + n; if n == 1 then return a[1]; return f(n - 1) + a[1]; };',
      'write f(0), f(3);',
    );
    assert.match(code, /function f\(n\) \{\s+if \(n === 0\) \{\s+return 0;\s+\}\s+const a = /);
    assert.equal(stdout, '06');
  });

  test('an array that a callee keeps is made each time', () => {
    const { code, stdout } = optimise(
      'bkit',
      `Var: kept[1];
      Function: keep Parameter: a[1] Body: kept = a; Return; EndBody.
      Function: f Parameter: n Body: Var: own[1]; own[0] = n; print(string_of_int(kept[0])); keep(own); Return; EndBody.
      Function: main Body: f(1); f(2); f(3); EndBody.`,
    );
    assert.deepEqual([count(code, '$clear'), stdout], [0, '012']);
  });

  test('an array of a recursive function, or in a module, is not pinned', () => {
    const { code, stdout } = threeKp(
      'int f(int n) { int a[9]; a[0] = n; if n > 0 then f(n - 1); return a[0]; };',
      'write f(2);',
    );
    assert.deepEqual([count(code, '$pin'), stdout], [0, '2']);
    assert.doesNotMatch(threeKp('int a[100];', 'write a[0];', { module: true }).code, /\$pin/);
  });
});

test('printing: an int is printed without a string', () => {
  const { code, stdout } = optimise('bkit', 'Function: main Body: printStrLn(string_of_int(-2147483648)); EndBody.');
  assert.deepEqual([count(code, '$formatInt'), stdout], [0, '-2147483648\n']);
});

test('heat: a loop that is known to be short stays as it was written', () => {
  const sum = (rounds) =>
    kazm(
      `int[] a[100]; void main() { int s = 0; for (int i = 0; i < ${rounds}; i += 1) { s += a[i % 100]; } print(s); }`,
      { hotRuns: 10_000 },
    ).code;
  assert.doesNotMatch(sum(100), /BigInt|\$pin/);
  assert.match(sum(100000), /\$pin\("a\$"/);
});

describe('wide ints', () => {
  test("a generator's state in a field is still copied and compared by value", () => {
    const { stdout } = kazm(
      `class G { int s = 1; void next(int n) { for (int i = 0; i < n; i += 1) { me.s = me.s * 6364136223846793005 + 1; } } };
      void f(G g) { G first = g; g.next(2); G last = g; print(g.s, first.s, g == first, g == last); } for (int i = 0; i < 1; i += 1) { f(G()); }`,
    );
    assert.equal(stdout, `${BigInt.asIntN(64, 6364136223846793006n * 6364136223846793005n + 1n)}1falsetrue`);
  });

  test('a scrambled variable lives in a BigInt64Array', () => {
    const { code, stdout } = kazm(
      'void main() { int x = 1; for (int i = 0; i < 9; i += 1) { x = x * 6364136223846793005 + i; } print(x); }',
    );
    let x = 1n;
    for (let i = 0n; i < 9n; i++) x = BigInt.asIntN(64, x * 6364136223846793005n + i);
    assert.match(code, /new BigInt64Array/);
    assert.equal(stdout, String(x));
  });

  test('a product under a remainder is exact', () => {
    const { code, stdout } = kazm(
      'void main() { int a = read_int(); while (a > 1000000007) { a = a * a % 1000000007; } print(a); }',
      { stdin: '3037000499' },
    );
    assert.doesNotMatch(code, /\$multiply/);
    assert.equal(stdout, String(3037000499n ** 2n % 1000000007n));
  });
});

test('a long program is tuned only where it is hottest, and an untuned caller may still pass anything', () => {
  const cold = Array.from({ length: 1500 }, (_, n) => `int f${n}(int x) { return x + ${n} + x; };`).join('');
  const hot = 'int sum(int n) { int i, j, s; for i = 0 to 9 do for j = 0 to 9 do s = s + a[j]; return s + a[n]; };';
  const { code, error } = threeKp(
    `int a[10]; ${cold} ${hot} int last() { return sum(10) + 1 + 2 + 3 + 4; };`,
    'sum(0); last();',
  );
  assert.deepEqual([checks(code), error], [1, 'index-out-of-range']);
});
