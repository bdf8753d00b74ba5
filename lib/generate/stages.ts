// The plan of each stage in each language.
import type { Stage } from '../course/stages.js';
import { certain, type Piece } from '../dialect/notation.js';
import type { Grammar, Reports, Semantics, Subject } from '../dialect/subject.js';
import type { LanguageName } from '../languages/registry.js';
import { filled, type Point } from './plan.js';
import type { Choices } from './random.js';
import { runPoints } from './run/points.js';
import type { Scope } from './scope.js';
import { Deriver } from './templates/grammar.js';
import { Pruned } from './templates/pruning.js';
import { faultPoints, semanticPoints } from './templates/semantics.js';
import { soundPoint, syntaxPoints, type Tools } from './templates/syntax.js';
import { acceptance, adapting, reports } from './templates/verdicts.js';

/** `.ts` where the build bundles the sources, and otherwise `.js`. */
declare const MODULE_EXTENSION: string;

/** A grammar as far as it is in scope, and the tools that derive from it. */
type Bench = [Pruned, Tools];

function lexicalPoints(lexemes: Reports['lexemes'], [pruned, tools]: Bench): Point[] {
  const traps = pruned.pieces(lexemes.traps).map((piece) => soundPoint(tools, piece));
  return filled([...traps, ...faultPoints(tools, pruned.faults(lexemes.faults))], [soundPoint(tools)]);
}

/** The course's tests of trees cannot expect an error, so all these programs are sound. */
function treePoints(traps: readonly Piece[], [pruned, tools]: Bench): Point[] {
  const points = pruned.pieces(traps).map((piece) => soundPoint(tools, piece, 0));
  return filled(points, [soundPoint(tools)]);
}

export async function subjectOf(language: LanguageName): Promise<Subject> {
  return (await import(`../languages/${language}/generate/index${MODULE_EXTENSION}`)).SUBJECT;
}

/** Gives what plans the next hundred. */
export function planner(
  { language, stage }: { readonly language: LanguageName; readonly stage: Stage },
  subject: Subject,
  scope: Scope,
  choices: Choices,
): () => Point[] {
  if (stage === 'run') return () => runPoints(language, subject, scope, choices);
  const { syntax, semantics, reports: own } = subject;
  const judge = adapting(own ? reports(language, stage) : acceptance(language), scope.adapted);
  const bench = (grammar: Grammar): Bench => {
    const pruned = new Pruned(grammar, scope);
    return [pruned, { choices, judge, deriver: new Deriver(pruned.grammar, choices) }];
  };
  const checks = (errors: Semantics, [pruned, tools]: Bench) => semanticPoints(pruned.semantics(errors), tools);
  return {
    lex: () => lexicalPoints(certain(own).lexemes, bench(certain(own).lexemes)),
    parse() {
      const [pruned, tools] = bench(syntax);
      return syntaxPoints(pruned.syntax(syntax), tools);
    },
    ast: () => treePoints(certain(own).treeTraps, bench(syntax)),
    check: () => checks(semantics, bench(own?.typed ?? syntax)),
    honours: () => checks(certain(own).honours, bench(certain(own).typed)),
  }[stage];
}
