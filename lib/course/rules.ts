// The rules behind the BKIT course's reports, as docs/course.md and docs/bkit.md give them.
import type { Stage } from './stages.js';

/** How an error's text starts, the codes of the diagnostics that tell of the same fault, and when it is due. */
// biome-ignore format: one line a rule
const ERRORS: readonly (readonly [start: string, codes: RegExp | undefined, rule: string])[] = [
  ['Error on line', undefined, 'a syntax error names the first token that the grammar cannot take, with lines from 1 and columns from 0; in a `While` header it names the `While`'],
  ['Error Token', undefined, '`Error Token` names the first character that starts no token, such as a capital that starts no keyword'],
  ['Unclosed String', undefined, '`Unclosed String` gives the text after the opening quote, up to the end of the line and without it'],
  ['Illegal Escape In String', undefined, '`Illegal Escape In String` gives the text up to and with the character after the `\\` or `\'`; the escapes are \\b \\f \\r \\n \\t \\\' \\\\ and \'"'],
  ['Unterminated Comment', undefined, 'a comment runs from `**` to the next `**`, and is unterminated if there is none'],
  ['Redeclared', /^duplicate-name$/, '`Redeclared` is due where a scope has the name already, and gives the kind of the second declaration; built-ins, globals and functions share a scope, and so do parameters and the variables of the body'],
  ['Undeclared', /^undeclared-/, '`Undeclared` is due where no such name is visible, or the nearest one is of the other kind; a function is visible everywhere, and a variable only in its block'],
  ['No Entry Point', /^missing-main$/, '`No Entry Point` is due where no function is called `main`, and comes after duplicates at the top level but before errors in bodies'],
  ['Type Cannot Be Inferred', /^cannot-infer$/, '`Type Cannot Be Inferred` names the statement in which two unknown types meet, in an assignment, an argument or a `Return`, or in which a call of unknown result is indexed'],
  ['Type Mismatch In Expression', /^(?:type-mismatch|void-value|not-an|wrong-)/, '`Type Mismatch In Expression` names the innermost operation, indexing or call with a wrong operand, index or argument'],
  ['Type Mismatch In Statement', /^(?:type-mismatch|void-value|wrong-|missing-return-value|discarded)/, '`Type Mismatch In Statement` is due for a wrong condition, `For` part, assignment or `Return`, and for a call statement with wrong arguments or with a result'],
  ['Statement Not In Loop', /^not-in-loop$/, '`Break` and `Continue` must stand in a loop, at any depth of `If`'],
  ['Invalid Array Literal', /^invalid-array-literal$/, 'the elements of an array literal have one type and shape, and the innermost literal that breaks this is named'],
  ['Function Not Return', /^missing-return$/, 'a function with a result returns on every path; an `If` without `Else`, a `While` and a `For` never count as returning'],
  ['Unreachable Function', /^unreachable-function$/, 'every function but `main` must be called by another one, which is checked last'],
  ['Unreachable Statement', /^unreachable-statement$/, 'nothing may follow `Return`, `Break`, `Continue`, or an `If` with `Else` whose branches all end so'],
  ['Index Out Of Range', /^index-out-of-range$/, 'an index made only of literals and int operators must lie in its dimension, from 0'],
];

const QUOTED_ONLY =
  "the parser's test writes only the text that a lexer's error quotes: `?` for `Error Token ?`, and nothing for an unterminated comment";

const INFERENCE =
  'a type takes effect as soon as it is inferred; bodies are read in order, the left side before the right, operands from left to right, and a `Do` body before its condition';

/** By the token in which the lists part. */
// biome-ignore format: one line a rule
const TOKENS: readonly (readonly [RegExp, string])[] = [
  [/^\d+[.eE]/, 'a float is digits and then a point, an exponent or both: `1.`, `012.5`, `1.e5`, `1e+5`, but not `.5`'],
  [/^\d/, 'an int is `0`, `42`, `0xFF` or `0o17`; hexadecimal digits are capitals, and the first digit is not 0, so `007` is three tokens'],
  [/['\\]./, 'a string is listed without its quotes and with its escapes as written, and `\'"` does not end it'],
  [/^[A-Za-z]\w*$/, 'a name is a small letter and then letters, digits and `_`; words have no boundaries, so `Ifx` is `If` and `x`'],
  [/^/, 'the longest token wins, so `1+.5` is `1`, `+.`, `5`; a comment runs from `**` to the next `**`; a string is listed without its quotes'],
];

const PRECEDENCE =
  'operators bind in this order, tightest first: indexing, signs, `!`, `* \\ %`, `+ -`, `&& ||`, comparisons; binary ones group to the left';

/** By the node in which the trees part. */
const NODES: Readonly<Record<string, string>> = {
  BinaryOp: PRECEDENCE,
  UnaryOp: PRECEDENCE,
  ArrayCell: 'all the indices of `a[i][j]` are one list: `ArrayCell(a,[i,j])`',
  IntLiteral: 'an int is printed in decimal, whatever its base',
  FloatLiteral: 'a float is printed as Python prints it: `12.0`, `1e-05`',
  BooleanLiteral: 'a bool is printed as `true` or `false`',
  StringLiteral: 'a string is printed without its quotes, and with its escapes as written',
  ArrayLiteral: 'an array literal is `ArrayLiteral(a,b)`, with one inside for each row',
  VarDecl:
    'each variable is one `VarDecl(Id(a),[2,3],value)`, in order, with dimensions in decimal and without the parts that it lacks',
  FuncDecl: 'a function is `FuncDecl(Id(f)[parameters],([vars][statements]))`',
  If: 'an `If` is `If(c,vars,statements)ElseIf(c,vars,statements)Else(vars,statements)`, in order, and a missing `Else` is `Else([],[])`',
  For: 'a `For` is `For(Id(i),first,condition,step,vars,statements)`',
  While: 'a `While` is `While(condition,vars,statements)`',
  Dowhile: 'a `Do` is `Dowhile(vars,statements,condition)`',
  Assign: 'an assignment is `Assign(target,value)`',
  Return: 'a `Return` is `Return(value)` or `Return()`',
  CallStmt: 'a call that is a statement is `CallStmt(Id(f),[arguments])`',
  CallExpr: 'a call in an expression is `CallExpr(Id(f),[arguments])`',
};

const errorIn = (report: string) => ERRORS.find(([start]) => report.startsWith(start));

export function codesOfReport(report: string): RegExp | undefined {
  return errorIn(report)?.[1];
}

/** The rule for the right report, and for the error that was wrongly given. The two first differ `at` an offset. */
export function reportRules(stage: Stage, right: string, given: string, at: number): string[] {
  if (stage === 'lex') {
    const from = right.lastIndexOf(',', at - 1) + 1;
    const [due, wrong] = [right.slice(from), given.slice(from)];
    const token = due.split(',')[0] ?? '';
    const error = errorIn(due) ?? ERRORS.find(([start]) => right.lastIndexOf(start, at) >= 0) ?? errorIn(wrong);
    return [error?.[2] ?? TOKENS.find(([shape]) => shape.test(token))?.[1] ?? ''];
  }
  if (stage === 'parse' && right !== 'successful' && !right.startsWith('Error on line')) return [QUOTED_ONLY];
  const errors = [...new Set([errorIn(right), errorIn(given)])].flatMap((error) => error?.[2] ?? []);
  const [areOfTypes, isOfInference] = [
    [right, given].every((text) => text.startsWith('Type ')),
    /Inferred/.test(right + given),
  ];
  if (areOfTypes || isOfInference) return [...errors, INFERENCE];
  if (errors.length > 0 || stage !== 'ast') return errors;
  return nodesAround(right, at)
    .flatMap((name) => NODES[name.replace(/^Else(?:If)?$/, 'If')] ?? [])
    .slice(0, 1);
}

/** The names of the nodes that hold an offset of a printed tree, innermost first. An operand goes by its operation. */
function nodesAround(tree: string, offset: number): string[] {
  const open: string[] = [];
  let inName = false;
  for (const { 0: piece, index } of tree.matchAll(/[A-Za-z]*\(|\)/g)) {
    if (index > offset) break;
    inName = index + piece.length > offset;
    if (piece !== ')') open.unshift(piece.slice(0, -1));
    else if (index < offset) open.shift();
  }
  return inName && open[1]?.endsWith('Op') ? open.slice(1) : open;
}
