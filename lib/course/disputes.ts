// The other reports that are right in a student's answer, where the course's own compilers and kits differ.
import type * as ast from '../languages/bkit/ast.js';
import { check } from '../languages/bkit/check/program.js';
import type { Fault, Policy } from '../languages/bkit/policy.js';
import { SILENT } from '../source/silent.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { dump } from './dump.js';
import { faultText, isHonours } from './faults.js';
import { isPrintedTree } from './printed-tree.js';
import { type CourseStage, reportOn } from './report.js';
import { numberedTokens, parseProgram, parseTree, Verdict } from './syntax.js';

/** A checker knows one name of each pair. */
const PAIRS = [
  ['print', 'printStr'],
  ['float_to_int', 'float_of_int'],
];

/** Lectern's report comes first. The numbers of tokens depend on a student's grammar, so they are taken from `given`. */
export function rightReports(source: SourceFile, stage: CourseStage, given: string): string[] {
  const { text } = reportOn(source, stage);
  if (/^(?:Limit Exceeded|Invalid (?:Encoding|Tree))/.test(text)) return [text];
  if (stage === 'lex') return [text, numberedTokens(source, (at) => /^\d+/.exec(given.slice(at, at + 9))?.[0] ?? '0')];
  const isTree = isPrintedTree(source, stage);
  const parse = () =>
    isTree ? parseTree(source) : parseProgram(source, { blamesToken: true, quotesOnly: stage === 'parse' });
  try {
    if (stage === 'parse' || stage === 'ast') return parse() && [text];
    const print = isTree ? (node: Span) => source.slice(node) : dump;
    return [
      text,
      ...dissents(source.text).flatMap((dissent) => faultsOf(parse(), stage === 'honours', dissent, print)),
    ];
  } catch (error) {
    if (error instanceof Verdict) return [text, error.text];
    throw error;
  }
}

/** A wrong list of tokens without its numbers, if it seems to have any, so that its real difference is the one shown. */
export function withoutTokenNumbers(given: string, right: string): string {
  const bare = given.replace(/(.*?),\d+,/gs, '$1,');
  const distance = (text: string) => Math.abs(text.split(',').length - right.split(',').length);
  const isNumbered = given.replace(/.*?,\d+,/gsy, '').search(/^(?:<EOF>|[A-Z][a-z]+ [A-Z])/) === 0;
  return isNumbered && distance(bare) < distance(given) ? bare : given;
}

/** Every way to take sides. */
function dissents(text: string): Policy['dissent'][] {
  const ignorances = PAIRS.filter((names) => names.some((name) => new RegExp(`\\b${name}\\b`).test(text))).reduce<
    string[][]
  >((lists, names) => lists.flatMap((list) => [list, ...names.map((name) => list.concat(name))]), [[]]);
  return ignorances.flatMap((unknownBuiltIns) =>
    Array.from({ length: 8 }, (_, sides) => ({
      bodyWithoutReturnIsVoid: (sides & 1) > 0,
      refusesReturnOfVoid: (sides & 2) > 0,
      unknownParameterTakesVoid: (sides & 4) > 0,
      unknownBuiltIns,
    })),
  );
}

/** The first fault, and if that is a mismatch, the others of its statement. A sound program has the empty report. */
function faultsOf(
  program: ast.Program,
  honours: boolean,
  dissent: Policy['dissent'],
  print: Parameters<typeof faultText>[1],
): string[] {
  const faults: Fault[] = [];
  const onFault = (fault: Fault) => void ((honours || !isHonours(fault)) && faults.push(fault));
  check(program, { report: SILENT, needsMain: true }, { waitsForTypes: false, dissent, onFault });
  const [first] = faults;
  if (!first) return [''];
  const bodies = program.functions.map(({ body }) => body);
  const site = (fault: Fault) => (fault.kind === 'mismatch' ? statementAround(bodies, fault.node) : undefined);
  const own = site(first);
  return faults
    .filter((fault) => fault === first || (own && site(fault) === own))
    .map((fault) => faultText(fault, print));
}

function statementAround(blocks: readonly ast.Block[], node: Span): ast.Statement | undefined {
  const found = blocks
    .flatMap(({ statements }) => statements)
    .find(({ start, end }) => start <= node.start && node.end <= end);
  if (!found) return undefined;
  const inner =
    found.kind === 'If'
      ? [...found.arms.map(({ body }) => body), found.otherwise ?? []].flat()
      : 'body' in found
        ? [found.body]
        : [];
  return statementAround(inner, node) ?? found;
}
