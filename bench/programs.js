// Programs of any length for timing the compiler: many copies of one function with loops, branches and calls.

/** @typedef {{ head: string, unit: (name: string, callee: string) => string, tail: (last: string) => string }} Template */

/** @type {Record<string, Template>} */
const TEMPLATES = {
  bkit: {
    head: 'Var: data[100];\nFunction: f0 Parameter: n Body: Return n; EndBody.\n',
    unit: (name, callee) => `Function: ${name}
    Parameter: n
    Body:
        Var: i, sum = 0;
        For (i = 0, i < n, 1) Do
            If i % 3 == 0 Then
                sum = sum + data[i] * 2;
            Else
                data[i] = sum - i;
            EndIf.
        EndFor.
        Return sum + ${callee}(n - 1);
    EndBody.
`,
    tail: (last) => `Function: main Body: print(string_of_int(${last}(50))); EndBody.\n`,
  },
  bluejay: {
    head: 'var total int := 0;\nfun f0 int (n int)\n  return n;\n',
    unit: (name, callee) => `fun ${name} int (n int)
  var sum int := 0;
  while (i < n)
    if (i % 3 == 0)
      sum := sum + total * 2;
    else
      total := sum - i;
    i := i + 1;
  return sum + ${callee}(n - 1);

`,
    tail: (last) => `print_int(${last}(50));\n`,
  },
  '3kp': {
    head: 'program large;\nint data[100];\nint f0(int n) { return n; };\n',
    unit: (name, callee) => `int ${name}(int n)
{
  int i, sum;
  for i = 0 to n - 1 do {
    if i % 3 == 0 then
      sum = sum + data[i] * 2
    else
      data[i] = sum - i;
  };
  return sum + ${callee}(n - 1);
};
`,
    tail: (last) => `{ write ${last}(50); }.\n`,
  },
  gojolink: {
    head: 'func f0(int[] data, int n) { return n; }\n',
    unit: (name, callee) => `func ${name}(int[] data, int n) {
    sum = 0;
    i = 0;
    while (i < n) {
        if (i % 3 == 0) {
            sum = sum + data.get(i) * 2;
        } else {
            data.assign(i, sum - i);
        }
        i = i + 1;
    }
    return sum + ${callee}(data[], n - 1);
}
`,
    tail: (last) => `func main() { data[100] = []; cout << ${last}(data[], 50); return 0; }\n`,
  },
  kazm: {
    head: 'int[] data[100];\nint f0(int n) { return n; }\n',
    unit: (name, callee) => `int ${name}(int n) {
    int sum = 0;
    for (int i = 0; i < n; i += 1) {
        if (i % 3 == 0) {
            sum += data[i] * 2;
        } else {
            data[i] = sum - i;
        }
    }
    return sum + ${callee}(n - 1);
}
`,
    tail: (last) => `void main() { println(${last}(50)); }\n`,
  },
};

/** @type {Template} */
const JAVASCRIPT = {
  head: 'const data = new Int32Array(100);\nfunction f0(n) { return n; }\n',
  unit: (name, callee) => `function ${name}(n) {
    let sum = 0;
    for (let i = 0; i < n; i += 1) {
        if (i % 3 === 0) {
            sum += data[i] * 2;
        } else {
            data[i] = sum - i;
        }
    }
    return sum + ${callee}(n - 1);
}
`,
  tail: (last) => `console.log(${last}(50));\n`,
};

/**
 * @param {Template} template
 * @param {number} lines
 */
function programOf({ head, unit, tail }, lines) {
  const count = Math.ceil(lines / (unit('', '').split('\n').length - 1));
  const units = Array.from({ length: count }, (_, n) => unit(`f${n + 1}`, `f${n}`));
  return head + units.join('') + tail(`f${count}`);
}

/**
 * For each language, a program of about this many lines.
 * @param {number} lines
 * @returns {[language: string, source: string][]}
 */
export function programsOf(lines) {
  return Object.entries(TEMPLATES).map(([language, template]) => [language, programOf(template, lines)]);
}

/**
 * The same program in JavaScript, for a peer to compile.
 * @param {number} lines
 */
export function javascriptOf(lines) {
  return programOf(JAVASCRIPT, lines);
}
