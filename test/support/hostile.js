// Kazm programs that would harm a host. Each prints `start`, without a line break, before it does.
const main = (body, before = '') => `${before}\nvoid main() { print("start"); ${body} }`;

export const HOSTILE = {
  spins: main('int i = 0; while (true) { i = (i + 1) % 7; }'),
  takesLongSteps: main('double[] a[100000]; while (true) { double[] b = a; b[0] = 1.0; a = b; a[1] = b[0]; }'),
  recurses: main('println(f(0));', 'int f(int n) { return (f(n + 1) + 1) % 7; }'),
  hoardsTypedArrays: main('double[][] a; while (true) { int n = len(a); a.resize(n + 1); a[n].resize(100000); }'),
  hoardsObjects: main('P[] a; while (true) { a.resize(len(a) + 1000); }', 'class P { int x; int[] y; }'),
  hoardsCopies: main('String[] row[2000]; String[][] a; while (true) { int n = len(a); a.resize(n + 1); a[n] = row; }'),
  takesOneHugeArray: main('double[] a[200000000]; println(a[5]);'),
  doublesAString: main('String s = "ab"; while (true) { s = s.concat(s); }'),
  floods: main('while (true) { println(1234567); }'),
};

/** It reads a number, and prints its double from the bottom of a recursion, after making much garbage if asked to. */
export const CORRECT = `int down(int n, int k) { if (n == 0) { return k * 2; } return down(n - 1, k) % 1000000; }
void main() {
  int k = read_int();
  for (int i = read_int(); i > 0; i--) { double[] a; a.resize(100000); String[] b; b.resize(500); }
  println(down(20000, k));
}`;

/** How a run ended, as `exit code, error's code`. */
export function verdict({ exitCode, diagnostics }) {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return [exitCode, ...errors.map(({ code }) => code)].join(' ');
}
