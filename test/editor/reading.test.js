// The features that only read: hover, navigation, the outline, folds, highlights and inlay hints.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folds } from '#lib/editor/folding.js';
import { highlights } from '#lib/editor/highlighting.js';
import { hover } from '#lib/editor/hover.js';
import { inlayHints } from '#lib/editor/inlay-hints.js';
import { definition, references } from '#lib/editor/navigation.js';
import { commentMarks } from '#lib/editor/notation.js';
import { outline } from '#lib/editor/outline.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { applyEdits } from '#lib/source/edits.js';
import { editing } from '../support/editing.js';

test('hover says where a type was inferred', () => {
  const program = 'Function: f\n  Parameter: r, idle\n  Body:\n    Return r *. 2.0;\n  EndBody.';
  const over = (name) =>
    hover(...editing('bkit', program.replace(`: ${name}`, `: §${name}`).replace(`, ${name}`, `, §${name}`)));
  assert.deepEqual(over('r'), {
    start: 25,
    end: 26,
    signature: 'r: float',
    inference: 'Its type is inferred on line 4: `Return r *. 2.0;`',
    documentation: undefined,
  });
  assert.equal(over('f').inference, 'Its result is inferred on line 4: `Return r *. 2.0;`');
  assert.equal(over('idle').inference, 'Nothing settles its type, so it is taken as `int`.');
  assert.equal(hover(...editing('kazm', 'int §x;')).inference, undefined);
});

test("hover shows the comment above a declaration, or a built-in's description", () => {
  const about = (language, marked) => hover(...editing(language, marked)).documentation;
  assert.equal(about('bkit', '** One.\n * Two. **\nVar: §x;'), 'One.\nTwo.');
  assert.equal(about('bluejay', '# Far.\n\n# One.\n# Two.\nvar x int := 1;\nexit(§x'), 'One.\nTwo.');
  assert.equal(about('3kp', 'program p;\n/**\n * One.\n */\nint §f(int n) { };'), 'One.');
  assert.equal(about('gojolink', '#"One."\nfunc §f() { }'), 'One.');
  assert.equal(about('kazm', 'class P {\n  /// One.\n  int x;\n}\nP p;\nprint(p.§x);'), 'One.');
  assert.equal(about('kazm', '// Of f.\nint f(int §n) { }'), undefined);
  assert.equal(about('kazm', 'int a; // Of a.\nint §b;'), undefined);
  assert.equal(about('kazm', '// Far.\n\nint §b;'), undefined);
  assert.equal(about('bluejay', '§exit(1);'), 'Ends the program with this exit code.');
});

test('definition and references work from a broken line', () => {
  const [document, cursor] = editing('kazm', 'int n;\nvoid f() {\n  n = 1;\n  print(§n +\n}');
  assert.deepEqual(definition(document, cursor), { start: 4, end: 5 });
  assert.deepEqual(
    references(document, cursor).map(({ start, role }) => `${document.source.lineOf(start)} ${role}`),
    ['1 declaration', '3 write', '4 read'],
  );
  assert.equal(definition(document, cursor - 3), undefined);
});

test('the outline nests members and locals', () => {
  const shown = (headings) => headings.map((it) => `${it.kind} ${it.name}(${shown(it.children)})`).join(' ');
  assert.equal(
    shown(outline(editing('kazm', 'class P { int x; ~P() { } int m(int a) { int b; b = } } int g;')[0])),
    'class P(field x() destructor ~P() method m(variable b())) variable g()',
  );
});

test('bodies and comments fold, and closing lines stay in view', () => {
  const folded = (language, text) =>
    folds(editing(language, text.replaceAll('|', '\n'))[0])
      .map(({ first, last, isComment }) => `${first}-${last}${isComment ? '#' : ''}`)
      .join(' ');
  assert.equal(
    folded('bkit', '** a|b **|Function: f|Body:|If True Then|f();|Else|f();|f();|EndIf.|EndBody.'),
    '1-2# 3-10 4-9 5-6 7-9',
  );
  assert.equal(
    folded('bluejay', '# a|# b|fun f void ()|  while (1)|    f();|  otherwise|    f();|f();'),
    '1-2# 3-7 4-5 6-7',
  );
  assert.equal(folded('3kp', 'program p;|{|while true do|write 1;|}.'), '2-4 3-4');
  assert.equal(folded('gojolink', 'func f() {|if (1 < 2) {|a = 1;|} else {|a = 2;|}|}'), '1-6 2-3 4-5');
  assert.equal(folded('kazm', 'class P {|int x; // a|int y; // b|void m() {|me.x = |}|}'), '1-6 4-5');
});

test('names are highlighted by what they stand for', () => {
  const [document] = editing('kazm', 'int f(int n) { n = len("a") + typo; } // c');
  assert.deepEqual(
    highlights(document).map((it) =>
      [document.source.slice(it), it.category, it.role, it.isBuiltIn].filter(Boolean).join(' '),
    ),
    [
      'int keyword',
      'f function declaration',
      'int keyword',
      'n parameter declaration',
      'n parameter write',
      'len function read true',
      '"a" string',
      '// c comment',
    ],
  );
});

test('inlay hints show inferred types, in a broken program too', () => {
  const hinted = (language, text) => {
    const hints = inlayHints(editing(language, text)[0]);
    return applyEdits(
      text,
      hints.map(({ offset, label }) => ({ start: offset, end: offset, text: `«${label}»` })),
    );
  };
  assert.equal(
    hinted(
      'bkit',
      'Var: a[2][3], s = "x";\nFunction: f Parameter: r Body:\n  a[0][0] = r +. 1.0;\n  s = s +;\n  Return True;\nEndBody.',
    ),
    'Var: a[2][3]«: float[2][3]», s«: string» = "x";\nFunction: f« → bool» Parameter: r«: float» Body:\n  a[0][0] = r +. 1.0;\n  s = s +;\n  Return True;\nEndBody.',
  );
  assert.equal(hinted('kazm', 'int x = 1;'), 'int x = 1;');
});

test("each language's comment marks are found from its lexer", () => {
  assert.deepEqual(
    Object.values(LANGUAGES).map((language) => Object.values(commentMarks(language)).flat().filter(Boolean).join(' ')),
    ['** **', '#', '// /* */', '#', '// /* */'],
  );
});
