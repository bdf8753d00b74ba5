import * as b from '../../ir/build.js';
import type { Place, Variable } from '../../ir/nodes.js';
import { substitute } from '../../ir/traverse.js';
import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';
import { cellType, contentOf, newCell } from './cells.js';

/** Keeps a float global in a cell, where a hot function assigns it. */
export function unboxGlobals(survey: Survey, heat: Heat): void {
  const { program } = survey;
  const isFloat = ({ type }: Variable) => type.kind === 'f32' || type.kind === 'f64';
  if (survey.isOpen || !program.globals.some(({ variable }) => isFloat(variable))) return;
  const hot = new Set(survey.functions.flatMap((func) => (heat.isHot(func) ? [...survey.usage(func).assigned] : [])));
  const places = new Map<Variable, Place>();
  program.globals = program.globals.map((declaration) => {
    const { variable, value, at } = declaration;
    if (!isFloat(variable) || !hot.has(variable)) return declaration;
    const cell = b.variable(variable.name, cellType(variable.type), 'global');
    places.set(variable, contentOf(b.read(cell)));
    return b.declare(cell, newCell(value), at);
  });
  if (places.size === 0) return;
  for (const func of survey.functions) func.body = substitute(func.body, places);
}
