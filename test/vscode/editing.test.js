// The packed extension in VS Code. The tests share one window, and each has a file of its own.
import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { VsCode } from './support/vscode.js';

const FILES = {
  'circle.bkit': `Var: radii[3] = {1.0, 2.5, 4.0};

** The area of a circle. **
Function: area
    Parameter: radius
    Body:
        Return 3.14159 *. radius *. radius;
    EndBody.

Function: main
    Body:
        Var: i, total = 0.0;
        For (i = 0, i < 3, 1) Do
            total = total + area(radii[i]);
        EndFor.
        print(string_of_float(area(total)));
    EndBody.
`,
  'points.kazm': 'class Point {\n    int across;\n}\n\nvoid main() {\n    Point p;\n    \n}\n',
  'fix.3kp': 'program fix;\nint n\n{ n = 1; }.\n',
  'names.bluejay': 'var count int := 1;\nvar other int := 2;\nprint_int( count+other );\n',
  'twice $x.gojo': 'func main() {\n    cout << "A number?";\n    cin >> n;\n    cout << n * 2;\n    return 0;\n}\n',
};

const code = new VsCode();
const press = (key) => code.page.keyboard.press(key);
const type = (text) => code.page.keyboard.type(text, { delay: 30 });

before(() => code.start(FILES));
afterEach(() => press('Escape'));
after(() => code.close());

test('BKIT has colours, diagnostics, inlay hints and hover', async () => {
  await code.open('circle.bkit');
  await code.see('.squiggly-error');
  await code.see('.view-line', /radius:\sfloat/);
  const colourOf = async (text) =>
    (await code.see('.view-line span span', text)).evaluate((it) => getComputedStyle(it).color);
  assert.equal(new Set([await colourOf('Return'), await colourOf('3.14159'), await colourOf('circle')]).size, 3);
  await code.command('View: Focus Problems');
  await code.see('.markers-panel .monaco-list-row', 'type-mismatch');
  await code.open('circle.bkit');
  await code.goTo(16, 32);
  await code.command('Show or Focus Hover');
  assert.match(
    await (await code.see('.monaco-hover', 'The area of a circle.')).innerText(),
    /area\(radius: float\): float/,
  );
  await code.screenshot('editing');
  await code.command('View: Toggle Panel Visibility');
});

test('members are completed on an unfinished line, and the definition is found', async () => {
  await code.open('points.kazm');
  await code.goTo(7, 5);
  await type('p.');
  await code.see('.suggest-widget .monaco-list-row', 'across');
  await press('Enter');
  await press('F12');
  await code.see('.statusbar-item', 'Ln 2, Col 9');
  assert.match(await code.saved('points.kazm'), /p\.across\n/);
});

test('a quick fix mends the file', async () => {
  await code.open('fix.3kp');
  await code.goTo(2, 6);
  await code.see('.lightBulbWidget, .codicon-gutter-lightbulb-auto-fix');
  await code.command('Auto Fix');
  await code.see('.view-line', /int\sn;/);
  await code.page.locator('.squiggly-error').waitFor({ state: 'detached' });
});

test('rename refuses a clash and takes a fresh name, and the file is formatted and commented', async () => {
  await code.open('names.bluejay');
  const rename = async (name) => {
    await code.goTo(1, 6);
    await press('F2');
    await code.page.locator('.rename-input:focus').fill(name);
    await press('Enter');
  };
  await rename('other');
  await code.see('.notification-list-item, .monaco-editor-overlaymessage', 'is already declared on line 2');
  await rename('total');
  await code.see('.view-line', /total\+other/);
  await code.command('Format Document');
  await code.see('.view-line', /total\s\+\sother/);
  await press('Control+/');
  assert.equal(
    await code.saved('names.bluejay'),
    '# var total int := 1;\nvar other int := 2;\nprint_int(total + other);\n',
  );
});

test('Run saves the file, and the program reads from the terminal', async () => {
  await code.open('twice $x.gojo');
  await code.goTo(4, 17);
  await type('1');
  await code.page.locator('.editor-actions [aria-label^="Run File"]').click();
  await code.see('.xterm-rows', /A\snumber\?/);
  await type('5\n');
  await code.see('.xterm-rows', '60');
});
