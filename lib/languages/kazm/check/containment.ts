import type { Reporter } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import type { ClassSymbol, FieldSymbol } from '../symbols.js';
import { classesIn } from '../types.js';

function* partsOf(whole: ClassSymbol): Iterator<[FieldSymbol, ClassSymbol]> {
  for (const field of whole.fields.values()) for (const part of new Set(classesIn(field.type))) yield [field, part];
}

/**
 * Orders the classes so that each follows those that it contains, and reports any that contains itself. The search has
 * its own stack, since a chain of classes may be longer than the engine's.
 */
export function orderClasses(classes: readonly ClassSymbol[], report: Reporter): ClassSymbol[] {
  const entered = new Set<ClassSymbol>();
  const ordered = new Set<ClassSymbol>();
  const path: { whole: ClassSymbol; parts: ReturnType<typeof partsOf> }[] = [];
  const enter = (whole: ClassSymbol) => {
    if (!entered.has(whole)) path.push({ whole, parts: partsOf(whole) });
    entered.add(whole);
  };
  for (const root of classes) {
    enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.parts.next();
      if (next.done) {
        ordered.add(top.whole);
        path.pop();
        continue;
      }
      const [field, part] = next.value;
      if (entered.has(part) && !ordered.has(part)) reportCycle(report, top.whole, field, part);
      enter(part);
    }
  }
  return [...ordered];
}

function reportCycle(report: Reporter, whole: ClassSymbol, field: FieldSymbol, part: ClassSymbol): void {
  const back = { message: `${quote(part.name)} contains ${quote(whole.name)}`, span: part.declaration };
  report.error(
    'recursive-class',
    field.node.type,
    `${quote(whole.name)} contains itself through ${quote(field.name)}`,
    {
      notes: [part === whole ? undefined : back],
      hint: 'there are no references; keep the objects in an array, and link them by their indices',
    },
  );
}
