import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';

/**
 * Pins the variables that hot code uses, exist only once, and are seldom given another array. An engine compiles a pinned
 * array's address and length into the loop, which then runs up to three times as fast, and compiles it anew if they change.
 */
export function pinArrays(survey: Survey, heat: Heat): void {
  const frequencies = survey.frequencies();
  const locals = [...frequencies].flatMap(([func, frequency]) =>
    frequency === 'once' ? survey.usage(func).declarations : [],
  );
  // A list that a branch is yet to choose starts as a constant, which cannot be pinned.
  const arrays = [...survey.program.globals, ...locals].filter(
    ({ variable: { type }, value }) => (type.kind === 'array' || type.kind === 'list') && value.kind !== 'constant',
  );
  const candidates = new Set(arrays.map(({ variable }) => variable));
  for (const variable of survey.restless(frequencies)) candidates.delete(variable);
  for (const func of heat.functions) {
    if (![...survey.usage(func).variables].some((variable) => candidates.has(variable))) continue;
    heat.mapDeep(func, (node, isHot) => {
      if (isHot && node.kind === 'read' && candidates.delete(node.variable)) node.variable.storage = 'pinned';
      return node;
    });
  }
}
