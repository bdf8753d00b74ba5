// The tokens of a faulty program, with the faults that its lexer and its masks account for.

import type { Problem } from '../../source/problems.js';
import { SyntaxFailure } from '../failure.js';
import { Findings } from '../findings.js';
import type { Node } from '../node.js';
import type { Setting } from '../parser.js';
import type { Syntax } from '../syntax.js';
import type { Token } from '../token.js';
import { Draft } from './draft.js';
import { type Mask, masked, mergeConflicts, runawayComments } from './masks.js';
import { joinings } from './split-keywords.js';

export interface Reading<Ast extends Node> {
  /** Missing where there are too many faults to go on. */
  draft: Draft<Ast> | undefined;
  faults: Problem[];
}

export function read<Ast extends Node>(syntax: Syntax<Ast>, setting: Setting): Reading<Ast> {
  const conflicts = mergeConflicts(setting.source.text);
  const plain = lex(syntax, setting, conflicts);
  const runaways = syntax.recovery.comment ? runawayComments(plain.comments, syntax.recovery.comment) : [];
  const reach = runaways.length > 0 ? reachOf(plain) : 0;
  for (const mask of runaways) {
    if (mask.finding.span.start > reach) break;
    const other = lex(syntax, setting, [...conflicts, mask]);
    if (reachOf(other) > reach) return other;
  }
  for (const { draft, fault } of plain.draft ? joinings(plain.draft) : []) {
    const other = { draft, faults: [...plain.faults, fault] };
    if (reachOf(other) > reachOf(plain)) return other;
  }
  return plain;
}

function lex<Ast extends Node>(syntax: Syntax<Ast>, setting: Setting, masks: readonly Mask[]) {
  const findings = new Findings('lex');
  for (const { finding } of masks) findings.error(finding.code, finding.span, finding.message, finding);
  const lexer = (syntax.recovery.lexer ?? syntax.lexer)(masked(setting.source.text, masks), findings);
  const [tokens, comments]: [Token[], Token[]] = [[], []];
  while (tokens.at(-1)?.kind !== 'end-of-file' && !findings.isFull) {
    const token = lexer.next();
    (token.kind === 'comment' ? comments : tokens).push(token);
  }
  return { draft: findings.isFull ? undefined : new Draft(syntax, setting, tokens), faults: findings.all, comments };
}

/** The offset of the first syntax error. */
function reachOf({ draft }: Reading<Node>): number {
  const outcome = draft?.run(draft.tokens).outcome;
  return !outcome ? 0 : outcome instanceof SyntaxFailure ? outcome.token.start : Number.POSITIVE_INFINITY;
}
