// What the first hundred tests of a stage meet. It is read from their tokens, trees and answers, not from their plan.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, courseReport, parse } from 'lectern-js';
import { dump } from '#lib/course/dump.js';
import { stagesOf } from '#lib/course/stages.js';
import { generateTests } from '#lib/generate/index.js';
import { Choices, seeded } from '#lib/generate/random.js';
import { Scope } from '#lib/generate/scope.js';
import { planner, subjectOf } from '#lib/generate/stages.js';
import { Deriver } from '#lib/generate/templates/grammar.js';
import { KEYWORDS, SYMBOLS } from '#lib/languages/bkit/lexer.js';
import { LANGUAGE_NAMES, LANGUAGES } from '#lib/languages/registry.js';
import { tokenize } from '#lib/pipeline/front-end.js';
import { SourceFile } from '#lib/source/source-file.js';

const SEEDS = [1, 2, 3];
const words = (text) => text.trim().split(/\s+/);

/** Runs the assertions on the first hundred of each seed. */
function eachHundred(name, language, stage, examine) {
  test(`${language} ${stage}: ${name}`, async () => {
    for (const seed of SEEDS) examine(await generateTests({ language, stage, count: 100, seed }));
  });
}

const assertMeets = (found, wanted) =>
  assert.deepEqual(
    wanted.filter((one) => ![...found].includes(one)),
    [],
  );
const assertMatches = (texts, patterns) =>
  assert.deepEqual(
    patterns.filter((one) => !texts.some((text) => one.test(text))),
    [],
  );
const tokensOf = (language, source) => tokenize(new SourceFile(source, 'test'), LANGUAGES[language]).tokens;

function nodesOf(part) {
  if (typeof part !== 'object' || part === null) return [];
  return [...(part.kind ? [part] : []), ...Object.values(part).flatMap(nodesOf)];
}

const offsetOf = (source, { line, column }) =>
  source
    .split('\n')
    .slice(0, line - 1)
    .reduce((sum, { length }) => sum + length + 1, column - 1);
const treeOf = (language, source) => nodesOf(parse(source, { language }).ast);
const pairs = (errors, kinds) => errors.flatMap((error) => words(kinds).map((kind) => `${error} in ${kind}`));

test('every stage is planned within a hundred tests', async () => {
  for (const language of LANGUAGE_NAMES) {
    const subject = await subjectOf(language);
    for (const stage of stagesOf(language)) {
      const plan = planner({ language, stage }, subject, new Scope(language, subject, {}), new Choices(seeded(1)));
      assert.equal(plan().length, 100);
    }
  }
});

eachHundred('every token, form of a literal, escape and error', 'bkit', 'lex', (tests) => {
  const sound = tests.filter(({ expected }) => expected.endsWith('<EOF>'));
  const texts = sound.flatMap(({ source }) => tokensOf('bkit', source)).map(({ text }) => text);
  assertMeets(texts, [...KEYWORDS.all, ...SYMBOLS.all]);
  assertMatches(texts, [
    ...[
      /^0$/,
      /^[1-9]\d+$/,
      /^0x/,
      /^0X/,
      /^0o/,
      /^0O/,
      /^\d+\.$/,
      /^\d+\.\d+$/,
      /^\d+e\d/,
      /^\d+E\+/,
      /\.\d+e-/,
      /\.E/,
    ],
    ...[/^""$/, /\\b/, /\\f/, /\\r/, /\\n/, /\\t/, /\\'/, /\\\\/, /'"./, /^[a-z]\w*[A-Z]/, /^[a-z]\w*_/, /^\*\*.*\n/],
  ]);
  assertMatches(
    tests.map(({ expected }) => expected),
    [
      ...[
        /\b0,0,\d/,
        /\b0,xff/,
        /\b0,o8/,
        /,\.,\d|^\.,\d/,
        /\d,e,/,
        /If,f,/,
        /\d,\+\.,5/,
        /Error Token _$/,
        /Error Token T$/,
      ],
      ...[/Unclosed String: $/, /Unclosed String: .*'"$/, /Escape In String: .*\\"$/, /Escape In String: .*'s$/],
      /Unterminated Comment$/,
    ],
  );
  assertMatches(
    sound.map(({ source }) => source),
    [/[^\n]$/, /\t/, /\f/, /\r\n/, /\*\*\*\*/],
  );
});

/** The tokens and kinds of node that each language's specification has. */
const GRAMMARS = {
  bkit: {
    tokens: [...KEYWORDS.all, ...SYMBOLS.all].join(' '),
    nodes:
      'Variable Function Assign If For While DoWhile Break Continue Return CallStatement Call Index Unary Binary Array Int Float Bool String',
  },
  bluejay: {
    tokens:
      'var implicit fun int string void if else while otherwise repeat return := + - * / % & | ^ < <= > >= == <> && || ! ( ) , ;',
    nodes: 'Variable Function Parameter Assign If While Repeat Return Call Unary Binary Int String',
  },
  '3kp': {
    tokens: `program int double bool char for to down do while if then else switch of case break continue repeat until return
      write read true false in = + - * / % < <= > >= == != && || .. ( ) [ ] { } , ; : .`,
    nodes:
      'Declaration Function If For While Repeat Switch Case Range Break Continue Return Write Read Index Call Assign Unary Binary In Group Int Float Bool Char String',
  },
  gojolink: {
    tokens: 'func int if else while return cin cout >> << = + - * / % ** == < <= > >= && || ( ) [ ] { } , ; .',
    nodes:
      'Function Parameter Assign NewArray Store Input Output If While Return Call WholeArray Get Length Binary Int String',
  },
  kazm: {
    tokens: `int double void bool char String tuple if else for while me break return true false class
      + - * / = += -= *= /= == != < <= > >= && || ! ( ) [ ] { } , ; .`,
    nodes:
      'Class Function Variable TupleType If While For Break Return Array Index Member Call Unary Binary Assign Int Float Bool Char String',
  },
};

for (const language of LANGUAGE_NAMES) {
  const isSound = ({ expected }) => expected === '' || expected === 'successful';

  eachHundred('every token and construct, and near misses', language, 'parse', (tests) => {
    const sources = tests.filter(isSound).map(({ source }) => source);
    assert.ok(sources.length >= 24 && sources.length <= 50, String(sources.length));
    assertMeets(
      sources.flatMap((source) => tokensOf(language, source)).map(({ text }) => text),
      words(GRAMMARS[language].tokens),
    );
    assertMeets(
      sources.flatMap((source) => treeOf(language, source)).map(({ kind }) => kind),
      words(GRAMMARS[language].nodes),
    );
    assert.ok(!tests.some(({ expected }) => expected?.endsWith(': While')));
  });

  test(`${language} parse: the sound programs use every alternative of every rule`, async (t) => {
    const derive = t.mock.method(Deriver.prototype, 'derive');
    for (const seed of SEEDS) {
      await generateTests({ language, stage: 'parse', count: 100, seed });
      assert.deepEqual(derive.mock.calls.at(-1).this.wanted(), []);
    }
  });
}

eachHundred('every node, and every pair of levels of operators', 'bkit', 'ast', (tests) => {
  const nodes = tests.flatMap(({ source }) => treeOf('bkit', source));
  assertMeets(
    nodes.map(({ kind }) => kind),
    words(GRAMMARS.bkit.nodes),
  );
  const level = ({ operator }) => [/^[=!<>]/, /^[&|]/, /^[+-]/, /./].findIndex((pattern) => pattern.test(operator));
  const nestings = nodes.flatMap((node) =>
    ['left', 'right'].flatMap((side) =>
      node[side]?.kind === 'Binary' ? `${level(node)}-${side}-${level(node[side])}` : [],
    ),
  );
  const tighter = [0, 1, 2].flatMap((outer) =>
    [1, 2, 3].filter((inner) => inner > outer).map((inner) => [outer, inner]),
  );
  assertMeets(nestings, [
    ...tighter.flatMap(([a, b]) => [`${a}-left-${b}`, `${a}-right-${b}`]),
    ...words('1-left-1 2-left-2 3-left-3 3-right-2'),
  ]);
  assertMatches(
    tests.map(({ expected }) => expected),
    [/IntLiteral\(171\)/, /IntLiteral\(61\)/, /1e-05/, /1e\+16/, /12000\.0/, /ElseIf.*ElseIf/],
  );
});

const STATEMENTS = 'Assign CallStatement If For While DoWhile Return';
const NAMES = ['Undeclared Identifier', 'Undeclared Function'];

/** As `error in kind`, for the innermost statement at the fault, and for each expression around it. */
function placesOf({ source, expected }) {
  const [error, named] = expected.split(/: (.*)/s);
  const nodes = treeOf('bkit', source).filter(
    ({ kind }) => !words('Program Function Block Arm ForHead Variable').includes(kind),
  );
  const undeclared = check(source, { language: 'bkit' }).find(({ code }) => code.startsWith('undeclared'));
  const culprit = nodes.findLast((node) =>
    undeclared ? node.start === offsetOf(source, undeclared.start) : dump(node) === named,
  );
  const around = culprit ? nodes.filter(({ start, end }) => start <= culprit.start && culprit.end <= end) : [];
  const statement = around.findLastIndex(({ kind }) => words(`${STATEMENTS} Break Continue`).includes(kind));
  return [error, ...around.slice(Math.max(statement, 0)).map(({ kind }) => `${error} in ${kind}`)];
}

const ORDINARY = [
  ...['Redeclared Variable', 'Redeclared Parameter', 'Redeclared Function', 'No Entry Point'],
  ...pairs([...NAMES, 'Type Mismatch In Expression'], `${STATEMENTS} Unary Binary Index Call`),
  ...pairs(['Type Cannot Be Inferred', 'Type Mismatch In Statement'], STATEMENTS),
];

eachHundred(
  'every error in every statement and expression, scopes, and the order of inference',
  'bkit',
  'check',
  (tests) => {
    assertMeets(tests.flatMap(placesOf), ORDINARY);
    const sources = (test) => tests.filter(({ expected }) => test(expected)).map(({ source }) => source);
    assertMatches(
      sources((report) => report === ''),
      [/u \+ ignore\(u\)/, /Var: n = "/, /Parameter: n, f/],
    );
    assertMatches(
      sources((report) => report.startsWith('Type Cannot')),
      [/ignore\(u\) \+ u/, /later\(\)\[0\]/],
    );
    assertMatches(
      sources((report) => report === 'Undeclared Identifier: x'),
      [/Do\n *Var: x.*\n *While x/, /Else\n *n = x/],
    );
    const sound = sources((report) => report === '').flatMap((source) => tokensOf('bkit', source));
    assertMeets(
      sound.map(({ text }) => text),
      SYMBOLS.all,
    );
    for (const { source, expected } of tests) {
      assert.equal(courseReport(source, 'honours'), expected);
      // The three points on which compilers disagree.
      for (const func of treeOf('bkit', source).filter(
        ({ kind, name }) => kind === 'Function' && name.name !== 'main',
      )) {
        assert.equal(func.body.statements.at(-1).kind, 'Return', source);
      }
      assert.doesNotMatch(source, /(Return |\()(show|print\w*)\(/);
    }
  },
);

eachHundred('all twelve errors, in every statement and expression', 'bkit', 'honours', (tests) => {
  assertMeets(tests.flatMap(placesOf), [
    ...ORDINARY,
    ...['Function Not Return', 'Unreachable Function', ''],
    ...pairs(['Statement Not In Loop'], 'Break Continue'),
    ...pairs(['Unreachable Statement'], `${STATEMENTS} Break Continue`),
    ...pairs(['Index Out Of Range', 'Invalid Array Literal'], `${STATEMENTS} Unary Binary Index Call`),
  ]);
});

/** The errors that an expression can have, where they can stand, and the errors that have places of their own. */
const ERRORS = {
  bluejay: [
    'undeclared-name undeclared-function wrong-argument-count type-mismatch void-value',
    'Variable Assign If While Repeat Return Call Unary Binary',
    'duplicate-name missing-return-value void-variable',
  ],
  '3kp': [
    'undeclared-name undeclared-function wrong-argument-count not-an-array wrong-index-count',
    'If For While Repeat Switch Case Return Write Read Assign Call Index Unary Binary In',
    'duplicate-name not-in-loop invalid-array-size whole-array',
  ],
  gojolink: [
    'unset-variable undeclared-function wrong-argument-count type-mismatch',
    'Assign Store Output If While Return Call Get Binary',
    'call-before-definition call-of-main main-not-last missing-main invalid-main duplicate-name invalid-array-literal',
  ],
  kazm: [
    'undeclared-name undeclared-function wrong-argument-count type-mismatch unknown-member not-an-array void-value',
    'Variable If While For Return Assign Call Index Binary',
    'duplicate-name not-in-loop not-assignable unknown-type void-variable me-outside-class recursive-class missing-main invalid-main',
  ],
};

for (const [language, [anywhere, kinds, others]] of Object.entries(ERRORS)) {
  eachHundred('one fault each, and every error in every statement and expression', language, 'check', (tests) => {
    const found = tests.flatMap(({ source, expected }) => {
      const diagnostics = check(source, { language }).filter(({ severity }) => severity === 'error');
      assert.equal(diagnostics.length, expected === undefined ? 1 : 0, source);
      return diagnostics.flatMap(({ code, start }) => {
        const offset = offsetOf(source, start);
        const around = treeOf(language, source).filter((node) => node.start <= offset && offset < node.end);
        return [code, ...around.map(({ kind }) => `${code} in ${kind}`)];
      });
    });
    assertMeets(found, [...pairs(words(anywhere), kinds), ...words(others)]);
  });
}
