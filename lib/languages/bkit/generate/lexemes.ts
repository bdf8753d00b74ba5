// BKIT's tokens, and what its lexers get wrong.
import { type Piece, pieces, words } from '../../../dialect/notation.js';
import type { Grammar } from '../../../dialect/subject.js';

const GRAMMAR: Grammar = {
  rules: {
    program: ['<line>$eof', '<line>\n<line>'],
    line: ['<run> <run>', '<run><space><run><space><run>'],
    run: ['<token>', '<token> <token>', '<keyword> <keyword> <keyword>', '<operator> <operator> <operator>'],
    token: ['<name>', '<keyword>', '<operator>', '<separator>', '<int>', '<float>', '<string>'],
    space: [' ', '\t', '\n', '\f', '\r\n', ' <comment> '],
    name: words('x n2 total_sum camelCase aB_9_ if var true endBody z__Z'),
    keyword: words(`Body Break Continue Do Else ElseIf EndBody EndIf EndFor EndWhile For Function If Parameter Return
      Then Var While True False EndDo`),
    operator: words('+ +. - -. * *. \\ \\. % ! && || == != < > <= >= =/= <. >. <=. >=. ='),
    separator: words('( ) [ ] : . , ; { }'),
    int: words('0 1 90 1<digit>0<digit> 0x<digit>F 0XA0B<digit> 0xCDE 0o17 0O7<octal>0'),
    octal: words('1 3 6'),
    float: words('<digit>.<digit> 0.0 1<digit>. <digit>e<digit> <digit>E+1<digit> 1.5e-<digit> <digit>.E2 10.250'),
    string: ['""', '"<text>"', '"<text><text><text>"'],
    text: ['<word>', 'Two words', '<digit>, <digit>;', '?#$@^~', '<escape>'],
    escape: words(`\\b \\f \\r \\n \\t \\' \\\\ '"`),
    comment: ['** <word> **', '**<word>\n* <word>\n**'],
  },
};

/** Sound, but split in a way that is easy to get wrong. */
const TRAPS: readonly Piece[] = pieces('run', [
  '00<digit> 0<digit> 00',
  '0xff 0x<digit>a 0XFg',
  '0x0F 0x0 0x',
  '0o8 0o18 0o07 0o',
  '0x1e<digit> 0xE+<digit> 0o7.<digit>',
  '.<digit> <digit>..<digit> 1.<digit>.<digit>',
  '<digit>e <digit>e+ <digit>.e- 1e<digit>.5',
  '0<digit>.5 00e1 0.e0',
  '<digit>+.5 <digit>-<digit> -<digit>.0 x-.y',
  '<digit>x x_<digit> x<digit>.<digit>',
  'Iff Done Variable Forx<digit>',
  'ElseIf Else If EndIfThen EndDoDo TrueFalse',
  'xIf iF_Then body endIf.',
  'a<=.b>=c=/=d==e!=f',
  '=== !== <== >.= !!',
  'x*.y\\.z\\w%-v',
  'a ** <word> ** b ** <word> ** c',
  '**** x ** * ** y',
  '** a * b *** <digit>',
  '** "<word> ? \\q ** x',
  'x**<word>**y <digit>****<digit>',
  '**\n<word>\n\n* If\n** x',
  '"** <word> **" "**" x',
  '"<word>" x "<word>""<word>"',
  `"\\b\\f\\r\\n\\t"`,
  `"it\\'s" "a\\\\" "\\\\n\\\\\\\\"`,
  `"'"<word>'"" "'""`,
  '" <word>  " " "',
]);

/** For each error, the ways to have it. One that needs the end of the text takes the place of the whole program. */
const FAULTS: Readonly<Record<string, readonly Piece[]>> = {
  'Error Token': pieces('run', [
    ...words(`? # $ ^ ~ @ \` / & | =/ '`).map((character) => `<name> ${character} <int>`),
    '_<name>',
    'Total',
    'IF',
    'End',
    'x<digit>?',
    '"<word>"#',
  ]),
  'Unclosed String': pieces('program', [
    '<run> "<word>\n<run>',
    '<run> "<word>$eof',
    '<run> "$eof',
    '"<word>\n<word>"',
    `"<word>'"`,
    '"<word>\\n\\t\\\\ <word>',
    '"<word>" "<word> ** <word> **',
  ]),
  'Illegal Escape In String': pieces('run', [
    ...words('\\a \\h \\0 \\N \\"').map((sequence) => `"<word>${sequence} <word>"`),
    `"it's <word>"`,
    `"<word>''"`,
    '"\\x<word>"',
    '"\\t<word>\\\\\\q\\z"',
    '"<word>\\ <word>"',
  ]),
  'Unterminated Comment': pieces('program', [
    '<run> ** <word>',
    '<run> **$eof',
    '** <word> *',
    '<name> ** <word>\n* <word>\n<name>',
    '** <word> ** <name> ** <word>',
    'a**b',
  ]),
};

export const LEXEMES = { ...GRAMMAR, traps: TRAPS, faults: FAULTS };
