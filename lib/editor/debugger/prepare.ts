// Compiles a program for the debugger. A session needs no compiler, only what this gives.
import { generateStepping } from '../../javascript/stepping/generate.js';
import type { Plan, Routine, Slot } from '../../javascript/stepping/plan.js';
import type { Language, Notation } from '../../languages/language.js';
import { analyzeWithSymbols } from '../../pipeline/symbols.js';
import type { SymbolInfo } from '../../semantics/symbols.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { Blocks } from './blocks.js';
import { type Stop, stopsOf } from './stops.js';

const USUAL_NOTATION: Notation = { truths: ['false', 'true'], brackets: ['[', ']'], quote: '\\"' };

export interface DescribedSlot extends Slot {
  /** As the language writes it. */
  readonly typeName: string;
}

export interface DescribedRoutine extends Routine {
  readonly resultName: string;
  readonly slots: DescribedSlot[];
}

/** A program that is ready to be debugged, as plain data. */
export interface Debuggee extends Plan {
  readonly routines: readonly DescribedRoutine[];
  readonly globals: readonly DescribedSlot[];
  /** The types of the fields as the language writes them, by `Class.field`. */
  readonly fieldTypes: ReadonlyMap<string, string>;
  readonly notation: Notation;
  /** By line: where a breakpoint on it stops. */
  readonly stops: ReadonlyMap<number, Stop>;
}

/** There is no debuggee after an error. */
export function prepare(source: SourceFile, language: Language): { debuggee?: Debuggee; diagnostics: Diagnostic[] } {
  const { ast, problems, symbols } = analyzeWithSymbols(source, language);
  const diagnostics = problems.diagnostics();
  if (!ast || problems.hasErrors) return { diagnostics };

  const { declarations, occurrences } = symbols();
  const declared = new Map(declarations.map((symbol) => [symbol.declaration?.start, symbol]));
  const builtIn = new Map<string, SymbolInfo>();
  for (const { symbol } of occurrences) if (symbol && !symbol.declaration) builtIn.set(symbol.name, symbol);
  const ends = declarations.flatMap(({ parameters, declaration, extent }) =>
    parameters && declaration && extent ? [[declaration.start, extent.end - 1] as const] : [],
  );
  const blocks = new Blocks(source, language);
  const program = language.lower(ast, { asWritten: true });
  const plan = generateStepping(program, { source, ends: new Map(ends), blocks: blocks.after });

  const describe = (slot: Slot): DescribedSlot => {
    const { name, type, at } = slot;
    const symbol = declared.get(at)?.name === name ? declared.get(at) : builtIn.get(name);
    return { ...slot, typeName: type.kind === 'record' ? type.name : (symbol?.type ?? '') };
  };
  const routines = plan.routines.map((routine) => {
    const symbol = routine.isTopLevel ? undefined : declared.get(routine.at);
    return { ...routine, resultName: symbol?.type ?? '', slots: routine.slots.map(describe) };
  });
  const fields = declarations.filter(({ kind }) => kind === 'field');
  const fieldTypes = new Map(fields.map(({ container, name, type }) => [`${container?.name}.${name}`, type]));
  const notation = language.notation ?? USUAL_NOTATION;
  const [globals, stops] = [plan.globals.map(describe), stopsOf(plan, blocks, source)];
  return { debuggee: { ...plan, routines, globals, fieldTypes, notation, stops }, diagnostics };
}
