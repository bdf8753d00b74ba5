import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';

/**
 * Pins the variables that hot code uses, exist only once, and are seldom given another array. An engine compiles a pinned
 * array's address and length into the loop, which then runs up to three times as fast, and compiles it anew if they change.
 */
export function pinArrays(survey: Survey, heat: Heat): void {
  const singles = new Set(survey.program.globals.map(({ variable }) => variable));
  const restless = survey.restless();
  for (const [func, frequency] of survey.frequencies()) {
    for (const { variable } of frequency === 'once' ? survey.usage(func).declarations : []) singles.add(variable);
  }
  for (const func of heat.functions) {
    heat.mapDeep(func, (node, isHot) => {
      const isArray = node.kind === 'read' && (node.type.kind === 'array' || node.type.kind === 'list');
      if (isHot && isArray && singles.has(node.variable) && !restless.has(node.variable))
        node.variable.storage = 'pinned';
      return node;
    });
  }
}
