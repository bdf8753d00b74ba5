// Just enough of each language to write one program in all five. A statement is a list of lines, and `x` is an int
// variable of the main program.
const indented = (lines) => lines.map((line) => ` ${line}`);
const braced = (head, body) => [`${head} {`, ...body, '}'];
const bracedArms = (next, arms) => arms.flatMap(([test, body], n) => braced(`${n > 0 ? next : 'if'} (${test})`, body));
const typed = (names) => names.map((name) => `int ${name}`).join(', ');

const common = {
  comment: (text) => `// ${text}`,
  assign: (name, value) => `${name}=${value};`,
  returns: (value) => `return ${value};`,
  loop: (test, body) => braced(`while (${test})`, body),
  branch: (arms) => bracedArms('else if', arms),
  local: (name) => `int ${name};`,
};

export const DIALECTS = {
  bkit: {
    ...common,
    extension: 'bkit',
    comment: (text) => `** ${text} **`,
    print: (value) => `printStrLn(string_of_int(${value}));`,
    say: (text) => `print("${text}");`,
    read: 'x = int_of_string(read());',
    returns: (value) => `Return ${value};`,
    loop: (test, body) => [`While ${test} Do`, ...body, 'EndWhile.'],
    branch: (arms) => [
      ...arms.flatMap(([test, body], n) => [`${n > 0 ? 'ElseIf' : 'If'} ${test} Then`, ...body]),
      'EndIf.',
    ],
    local: (name) => `Var: ${name} = 0;`,
    func: (name, names, body) => [`Function: ${name} Parameter: ${names.join(', ')} Body:`, ...body, 'EndBody.'],
    program: (functions, body) => [...functions, 'Function: main Body: Var: x = 0;', ...body, 'EndBody.'],
  },
  bluejay: {
    ...common,
    extension: 'bluejay',
    comment: (text) => `# ${text}`,
    assign: (name, value) => `${name}:=${value};`,
    print: (value) => `print_int(${value}); print_string("\\n");`,
    say: (text) => `print_string("${text}");`,
    loop: (test, body) => [`while (${test})`, ...indented(body)],
    branch: (arms) => arms.flatMap(([test, body], n) => [`${n > 0 ? 'else if' : 'if'} (${test})`, ...indented(body)]),
    local: (name) => `var ${name} int := 0;`,
    func: (name, names, body) => [`fun ${name} int (${names.map((n) => `${n} int`).join(', ')})`, ...indented(body)],
    program: (functions, body) => ['var x int := 0;', ...functions, ...body],
  },
  '3kp': {
    ...common,
    extension: '3kp',
    print: (value) => `print(${value});`,
    say: (text) => `write "${text}";`,
    read: 'read(x);',
    loop: (test, body) => braced(`while ${test} do`, body),
    func: (name, names, body) => [`int ${name}(int ${names.join(', ')}) {`, ...body, '};'],
    program: (functions, body) => ['program p;', ...functions, '{ int x;', ...body, '}.'],
  },
  gojolink: {
    ...common,
    extension: 'gojo',
    comment: (text) => `# ${text}`,
    print: (value) => `cout << ${value}; cout << "\\n";`,
    say: (text) => `cout << "${text}";`,
    read: 'cin >> x;',
    branch: (arms) => bracedArms('elif', arms),
    local: (name) => `${name} = 0;`,
    func: (name, names, body) => braced(`func ${name}(${typed(names)})`, body),
    program: (functions, body) => [...functions, 'func main() { x = 0;', ...body, 'return 0; }'],
  },
  kazm: {
    ...common,
    extension: 'kazm',
    print: (value) => `println(${value});`,
    say: (text) => `print("${text}");`,
    read: 'x = read_int();',
    func: (name, names, body) => braced(`int ${name}(${typed(names)})`, body),
    program: (functions, body) => [...functions, 'void main() { int x;', ...body, '}'],
  },
};

/** The text of a program with these lines in its main part, and these functions. */
export function programOf(language, body, functions = []) {
  return `${DIALECTS[language].program(functions, body).join('\n')}\n`;
}

/** Calls `visit(language, dialect, filename)` for each language. */
export function eachLanguage(visit) {
  for (const [language, dialect] of Object.entries(DIALECTS)) visit(language, dialect, `p.${dialect.extension}`);
}
