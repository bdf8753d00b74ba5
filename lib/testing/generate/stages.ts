// The plan of each stage in each language.
import type { LanguageName } from '../../languages/registry.js';
import type { Stage } from '../test-case.js';
import { HONOURS } from './languages/bkit/honours.js';
import { LEXEMES, LEXICAL_FAULTS, LEXICAL_TRAPS } from './languages/bkit/lexemes.js';
import { TYPED } from './languages/bkit/semantics.js';
import { TREE_TRAPS } from './languages/bkit/syntax.js';
import { SUBJECTS } from './languages/index.js';
import { filled, type Point } from './plan.js';
import type { Choices } from './random.js';
import { runPoints } from './run/points.js';
import { Deriver, type Grammar } from './templates/grammar.js';
import { faultPoint, semanticPoints } from './templates/semantics.js';
import { soundPoint, syntaxPoints, type Tools } from './templates/syntax.js';
import { acceptance, reports } from './templates/verdicts.js';

function lexicalPoints(tools: Tools): Point[] {
  const traps = LEXICAL_TRAPS.map((piece) => soundPoint(tools, piece));
  const faults = Object.entries(LEXICAL_FAULTS).flatMap(([error, pieces]) =>
    pieces.map((piece) => faultPoint(tools, error, piece)),
  );
  return filled([...traps, ...faults], [soundPoint(tools)]);
}

/** The course's tests of trees cannot expect an error, so all these programs are sound. */
function treePoints(tools: Tools): Point[] {
  return filled(
    TREE_TRAPS.map((piece) => soundPoint(tools, piece, 0)),
    [soundPoint(tools)],
  );
}

/** Gives what plans the next hundred. */
export function planner(language: LanguageName, stage: Stage, choices: Choices): () => Point[] {
  const { syntax, semantics, portable } = SUBJECTS[language];
  if (stage === 'run') return () => runPoints(portable, choices);
  const judge = language === 'bkit' ? reports(stage) : acceptance(language);
  const toolsFor = (grammar: Grammar): Tools => ({ choices, judge, deriver: new Deriver(grammar, choices) });
  return {
    lex: () => lexicalPoints(toolsFor(LEXEMES)),
    parse: () => syntaxPoints(syntax, toolsFor(syntax)),
    ast: () => treePoints(toolsFor(syntax)),
    check: () => semanticPoints(semantics, toolsFor(language === 'bkit' ? TYPED : syntax)),
    honours: () => semanticPoints(HONOURS, toolsFor(TYPED)),
  }[stage];
}
