// Mistakes that students' compilers make, each of which gives one faulty compiler.

import { builds, confuses, lastFirst, leansLeft, leansRight, overlooks, reads, refuses } from './effects.js';

/** @typedef {import('./compiler.js').Mistake} Mistake */
/** @typedef {import('./effects.js').Effect} Effect */

/** @type {Partial<Record<Mistake['language'], Partial<Record<Mistake['stage'], Record<string, Effect>>>>>} */
const TABLE = {
  bkit: {
    lex: {
      'a comment runs to the last `**`': reads(/\*\*[\s\S]*\*\*/, ' '),
      'lower-case hexadecimal digits': {
        reads: (source) => source.replace(/(?<=\b0[xX])[1-9a-f][\da-f]*/g, (digits) => digits.toUpperCase()),
      },
      'a float needs digits after its point': reads(/(?<![\w.])(\d+)\.(?!\d)/g, '$1 .'),
      'no escape `\\f`': reads(/\\f/g, '\\F'),
      "a lone `'` passes in a string": reads(/(?<="\w*)'(?=\w)/g, "\\'"),
      'an unclosed string keeps its quote': { reports: (text) => text.replace('Unclosed String: ', '$&"') },
      'no prefix `0O`': reads(/\b0O/g, '0 O'),
      'an exponent has no `+`': reads(/(?<=\d[eE])\+/g, ' +'),
      'a form feed is no white space': reads(/\f/g, '?'),
      'a string left open at the end loses its last character': {
        reads: (source) => source.replace(/(?<=(^|\s)"\w*)\w$/, ''),
      },
    },
    parse: {
      'a comma may end the arguments': reads(/,\)/g, ' )'),
      'an initial value may have a sign': reads(/(?<=Var:[^;]*= )-/g, ' '),
      '`EndFor` needs no point': reads(/EndFor(?!\.)/g, 'EndFor.'),
      'only one `ElseIf`': refuses('If', ({ arms }) => arms.length > 2),
      'a body cannot be empty': refuses('While', ({ body }) => body.statements.length === 0),
      'a sign cannot be repeated': refuses('Unary', ({ operand }) => operand.kind === 'Unary'),
      'a call cannot be indexed': refuses('Index', ({ array }) => array.kind === 'Call'),
      'a parameter has at most one dimension': refuses('Function', ({ parameters }) =>
        parameters.some(({ dimensions }) => dimensions.length > 1),
      ),
      '`Parameter:` may be empty': reads(/Parameter:(?=\s*Body)/g, ''),
      '`Body` needs no colon': reads(/\bBody(?!:)/g, 'Body:'),
    },
    ast: {
      '`-` groups to the right': leansRight('-', '-'),
      '`&&` binds tighter than `||`': leansRight('||', '&&'),
      'octal is read as decimal': builds('Int', ({ text }) => ({ text: text.replace(/^0o/i, '') })),
      'dimensions in reverse': builds('Variable', ({ dimensions }) => ({ dimensions: dimensions.toReversed() })),
      "a `Do` body's variables are lost": builds('DoWhile', ({ body }) => ({ body: { ...body, variables: [] } })),
      '`%` is on the level of `+`': leansLeft('+', '%'),
      '`-.` as a sign becomes `-`': builds('Unary', () => ({ operator: '-' })),
    },
    check: {
      'only the first arm of an `If` is checked': builds('If', ({ arms }) => ({ arms: arms.slice(0, 1) })),
      "a `For`'s step is not checked": builds('ForHead', ({ step }) => ({ step: { ...step, kind: 'Int', text: '1' } })),
      'no type is missed in a `Do`': overlooks('Type Cannot Be Inferred: Dowhile'),
      'the right operand comes first': builds(
        'Binary',
        ({ left, right, operator }) => operator === '+' && { left: right, right: left },
      ),
      'a parameter is called a variable': {
        reports: (text) => text.replace('Redeclared Parameter', 'Redeclared Variable'),
      },
      'an index is not checked': overlooks('Expression: ArrayCell(Id(a)'),
      'a call statement may have too few arguments': overlooks('CallStmt(Id(show),[])'),
      '`=/=` takes ints': confuses('=/=', '!='),
      'the operand of `!` is not checked': overlooks('UnaryOp(!'),
    },
    honours: {
      '`Continue` may stand anywhere': overlooks('Not In Loop: Continue'),
      'a negative index is in range': overlooks('[UnaryOp(-,IntLiteral'),
      'statements in a `For` are always reached': overlooks('Unreachable Statement', 'For'),
      'an `If` without `Else` returns': builds('If', ({ arms, otherwise }) => ({
        otherwise: otherwise ?? structuredClone(arms[0]?.body),
      })),
      'a `Do` is no loop': builds('DoWhile', ({ body, condition }) => ({
        kind: 'If',
        arms: [{ kind: 'Arm', condition, body }],
      })),
    },
    run: {
      '`Do` tests first': builds('DoWhile', () => ({ kind: 'While' })),
      '`>=.` is `>.`': confuses('>=.', '>.'),
      '`For` always steps by one': builds('ForHead', ({ step }) => ({ step: { ...step, kind: 'Int', text: '1' } })),
      'indices in reverse': builds('Index', ({ indices }) => ({ indices: indices.toReversed() })),
      'constants have 16 bits': builds(
        'Int',
        ({ text }) => Number(text) > 65_535 && { text: String(Number(text) % 32_768) },
      ),
      '`Continue` is `Break`': builds('Continue', () => ({ kind: 'Break' })),
      '`\\t` stays as it is written': reads(/\\t/g, '\\\\t'),
    },
  },
  bluejay: {
    parse: {
      'a sign is an operator': reads(/(?<=[(=] ?)-(?=\d)/g, '0 - '),
      'no `otherwise`': refuses('While', ({ otherwise }) => otherwise.length > 0),
    },
    check: {
      "a `repeat`'s count is not checked": builds('Repeat', ({ count }) => ({
        count: { ...count, kind: 'Int', text: '1' },
      })),
      'parameters may repeat a name': overlooks('duplicate-name', 'Parameter'),
      '`!` takes a string': overlooks('type-mismatch', 'Unary'),
      'an `otherwise` is not checked': builds('While', () => ({ otherwise: [] })),
    },
    run: {
      '`&&` is `&`': confuses('&&', '&'),
      '`^` binds tighter than `&`': leansRight('&', '^'),
      'octal is read as decimal': reads(/\b0(?=\d)/g, ''),
      'a tab is two spaces': reads(/\t/g, '  '),
      '`|` is `^`': confuses('|', '^'),
      '`<` is on the level of `==`': leansLeft('==', '<'),
    },
  },
  '3kp': {
    parse: {
      'no double starts with its point': refuses('Float', ({ text }) => text.startsWith('.')),
      'a size may be left out': reads(/\[\]/g, '[1]'),
      'a name cannot start with `_`': reads(/\b_/g, '?'),
    },
    check: {
      '`break` may leave a `switch`': overlooks('not-in-loop', 'Switch'),
      "a `for`'s bounds are not checked": overlooks('undeclared', 'ForHead'),
    },
    run: {
      '`down to` counts up': builds('ForHead', () => ({ direction: 'to' })),
      'a range leaves out its end': builds(
        'Range',
        ({ high }) => high.kind === 'Int' && { high: { ...high, text: String(Number(high.text) - 1) } },
      ),
      '`&&` and `||` share a level': leansRight('&&', '||'),
      'arguments in reverse': lastFirst,
      'indices in reverse': builds('Index', ({ indices }) => ({ indices: indices.toReversed() })),
    },
  },
  gojolink: {
    parse: {
      'an int is a condition': reads(/(?<=(?:if|while) \(\w+)(?=\) \{)/g, ' > 0'),
      'only one parameter': refuses('Function', ({ parameters }) => parameters.length > 1),
    },
    check: {
      'a later function may be called': overlooks('call-before-definition'),
      'a list may be too long': overlooks('invalid-array-literal'),
    },
    run: {
      '`**` groups to the right': leansRight('**', '**'),
      '`&&` binds tighter than `||`': leansRight('||', '&&'),
      'a list sets the size': builds('NewArray', ({ size, items }) => ({
        size: { ...size, text: String(items.length) },
      })),
      '`%` is on the level of `*`': leansLeft('*', '%'),
      '`>=` is `>`': confuses('>=', '>'),
    },
  },
  kazm: {
    parse: {
      'one declaration has several variables': reads(/(?<=^ *int \w+), (?=\w+;)/gm, '; int '),
      'no `else if`': refuses('If', ({ arms }) => arms.length > 1),
    },
    check: {
      "a `return`'s type is not checked": overlooks('type-mismatch', 'Return'),
      'a class may contain itself': overlooks('recursive-class'),
      'a `for` is not searched for names': overlooks('undeclared-name', 'ForHead'),
    },
    run: {
      '`/=` multiplies': builds('Assign', ({ operator }) => operator === '/' && { operator: '*' }),
      '`/` groups to the right': leansRight('/', '/'),
      'constants have 32 bits': builds('Int', ({ text }) => ({ text: String(BigInt(text) % 2n ** 31n) })),
      '`else if` is lost': builds('If', ({ arms }) => ({ arms: arms.slice(0, 1) })),
      'a field ignores its initial value': builds('Class', ({ members }) => ({
        members: members.map((member) => ({ ...member, initialiser: undefined })),
      })),
    },
  },
};

export const MISTAKES = Object.entries(TABLE).flatMap(([language, stages]) =>
  Object.entries(stages).flatMap(([stage, effects]) =>
    Object.entries(effects).map(([name, effect]) => /** @type {Mistake} */ ({ language, stage, name, ...effect })),
  ),
);
