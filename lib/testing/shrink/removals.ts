// Passes that take parts of the tree away. They know no grammar, so a move offers several cuts, and the parser picks.
import type { TextEdit } from '../../source/edits.js';
import { cutting, moved, type Pass, replacing, stretches } from './edits.js';
import { childrenIn, descendants, isStatement, type Outline, type Part, spanOf } from './outline.js';

const OPTIONAL = ['otherwise', 'initialiser', 'value'];
/** Tokens before and after a part that may belong to it, as in `Var: a;` and `else { … }`. */
const SURROUNDINGS = [
  [0, 0],
  [1, 0],
  [2, 1],
  [2, 0],
  [1, 1],
  [0, 1],
] as const;

export const isOptional = ({ field, isListed, parent }: Part): boolean =>
  OPTIONAL.includes(field) && !isListed && parent?.kind !== 'Assign';

function listsOf(part: Part): Part[][] {
  const fields = new Set(part.children.filter(({ isListed }) => isListed).map(({ field }) => field));
  return [...fields].map((field) => childrenIn(part, field));
}

/** The ways to take neighbours out of their list, with the separators and keywords that they need. */
export function* cutsOf(outline: Outline, run: readonly Part[]): Generator<TextEdit> {
  const [first, last] = [run[0], run.at(-1)];
  if (!first?.parent || !last) return;
  const list = childrenIn(first.parent, first.field);
  const [previous, next] = [list[list.indexOf(first) - 1], list[list.indexOf(last) + 1]];
  const span = spanOf(run);
  if (isStatement(first) || first.field === 'declarations') yield cutting(outline.text, outline.ended(span));
  if (next) yield { start: first.start, end: next.start, text: '' };
  if (previous) yield { start: previous.end, end: last.end, text: '' };
  for (const [before, after] of SURROUNDINGS) yield cutting(outline.text, outline.widened(span, before, after));
  // The first arm of an `if` keeps its keyword for the next.
  if (next)
    yield { start: first.children[0]?.start ?? first.start, end: next.children[0]?.start ?? next.start, text: '' };
}

/** Stretches of statements, declarations, arguments and the like, and optional parts. The longest come first. */
export const removeParts: Pass = (outline) => {
  const runs = outline.parts.flatMap((part) => [
    ...listsOf(part).flatMap((list) => stretches(list.length).map((range) => list.slice(...range))),
    ...part.children.filter(isOptional).map((child) => [child]),
  ]);
  const length = (run: Part[]) => spanOf(run).end - spanOf(run).start;
  return runs.sort((a, b) => length(b) - length(a)).map((run) => () => [...cutsOf(outline, run)].map((cut) => [cut]));
};

/** Puts the statements inside a statement, or a call that it makes, in its place. */
export const unwrapStatements: Pass = (outline) =>
  outline.parts.filter(isStatement).flatMap((statement) => unwrappings(outline, statement));

export function unwrappings(outline: Outline, statement: Part): ReturnType<Pass> {
  const place = outline.ended(statement);
  const instead = (inner: readonly Part[], ending = '') => {
    const span = ending ? spanOf(inner) : outline.ended(spanOf(inner));
    return [replacing(place, moved(outline.text, outline.slice(span), span.start, place.start) + ending)];
  };
  const inside = descendants(statement);
  const bodies = [statement, ...inside].flatMap((part) => listsOf(part).filter((list) => list.every(isStatement)));
  const calls = inside.filter(({ kind }) => kind === 'Call');
  return [
    ...bodies.map((body) => () => [instead(body), ...withVariables(outline, statement, body, instead(body))]),
    ...calls.map((call) => () => [instead([call], ';')]),
  ];
}

/** Where a block's variables must come before its statements, those of the inner block go to the top of the outer. */
function withVariables(outline: Outline, statement: Part, body: readonly Part[], edits: TextEdit[]): TextEdit[][] {
  const variables = body[0]?.parent ? childrenIn(body[0].parent, 'variables') : [];
  const top = statement.parent?.children.find(isStatement);
  if (variables.length === 0 || !top) return [];
  const declared = outline.widened(spanOf(variables), 2, 1);
  const text = moved(outline.text, `${outline.slice(declared)}\n`, 0, 0);
  return [[{ start: top.start, end: top.start, text: moved(outline.text, text, 0, top.start) }, ...edits]];
}
