// The plan of each stage in each language.
import type { Stage } from '../course/stages.js';
import { certain, type Piece } from '../dialect/notation.js';
import type { Grammar, Reports, Subject } from '../dialect/subject.js';
import type { LanguageName } from '../languages/registry.js';
import { filled, type Point } from './plan.js';
import type { Choices } from './random.js';
import { runPoints } from './run/points.js';
import { Deriver } from './templates/grammar.js';
import { faultPoints, semanticPoints } from './templates/semantics.js';
import { soundPoint, syntaxPoints, type Tools } from './templates/syntax.js';
import { acceptance, reports } from './templates/verdicts.js';

/** `.ts` where the build bundles the sources, and otherwise `.js`. */
declare const MODULE_EXTENSION: string;

function lexicalPoints(lexemes: Reports['lexemes'], tools: Tools): Point[] {
  const traps = lexemes.traps.map((piece) => soundPoint(tools, piece));
  return filled([...traps, ...faultPoints(tools, lexemes.faults)], [soundPoint(tools)]);
}

/** The course's tests of trees cannot expect an error, so all these programs are sound. */
function treePoints(traps: readonly Piece[], tools: Tools): Point[] {
  const points = traps.map((piece) => soundPoint(tools, piece, 0));
  return filled(points, [soundPoint(tools)]);
}

/** Loads the language's data, and gives what plans the next hundred. */
export async function planner(language: LanguageName, stage: Stage, choices: Choices): Promise<() => Point[]> {
  const { SUBJECT }: { SUBJECT: Subject } = await import(`../languages/${language}/generate/index${MODULE_EXTENSION}`);
  if (stage === 'run') return () => runPoints(language, SUBJECT, choices);
  const { syntax, semantics, reports: own } = SUBJECT;
  const judge = own ? reports(stage) : acceptance(language);
  const toolsFor = (grammar: Grammar): Tools => ({ choices, judge, deriver: new Deriver(grammar, choices) });
  return {
    lex: () => lexicalPoints(certain(own).lexemes, toolsFor(certain(own).lexemes)),
    parse: () => syntaxPoints(syntax, toolsFor(syntax)),
    ast: () => treePoints(certain(own).treeTraps, toolsFor(syntax)),
    check: () => semanticPoints(semantics, toolsFor(own?.typed ?? syntax)),
    honours: () => semanticPoints(certain(own).honours, toolsFor(certain(own).typed)),
  }[stage];
}
