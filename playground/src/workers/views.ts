// The texts that the command prints, with the place in the source of each line.

import { courseReport } from '../../../lib/course/report.js';
import { printProgram } from '../../../lib/ir/print.js';
import type { Generated } from '../../../lib/javascript/generate.js';
import type { Language } from '../../../lib/languages/language.js';
import { compile, lower } from '../../../lib/pipeline/back-end.js';
import { parseSource, tokenize } from '../../../lib/pipeline/front-end.js';
import { SourceFile } from '../../../lib/source/source-file.js';
import type { Span } from '../../../lib/source/span.js';
import { listTokens, viewTokens } from '../../../lib/views/tokens.js';
import { drawTree, treeRows } from '../../../lib/views/tree.js';
import type { Listing, ViewName, ViewSettings } from '../protocol.js';

type View = (source: SourceFile, language: Language, settings: ViewSettings) => Listing | undefined;

export const VIEWS: Record<ViewName, View> = {
  javascript(source, language, { style }) {
    const { output } = compile(source, language, { format: 'script', marks: true, plain: style === 'plain' });
    return output && listing(output.code, placesOfCode(output, source));
  },
  tokens(source, language) {
    const { tokens, problems } = tokenize(source, language);
    if (tokens.length === 0 && problems.hasErrors) return undefined;
    return listing(listTokens(viewTokens(tokens, source)), tokens);
  },
  ast(source, language) {
    const { ast, problems } = parseSource(source, language);
    if (!ast || problems.hasErrors) return undefined;
    const spans = treeRows(ast).map(({ span }) => span);
    return listing(drawTree(ast, source), spans);
  },
  ir(source, language) {
    const { program } = lower(source, language, false);
    if (!program) return undefined;
    const text = printProgram(program, source);
    const spans = text.split('\n').map((line) => placeOfIr(line, source));
    return listing(text, spans);
  },
  course: (source, _language, { stage }) => ({ text: courseReport(source.text, stage) }),
};

function listing(text: string, places: readonly (Span | undefined)[] = []): Listing {
  const spans = Int32Array.from(places.flatMap((span) => [span?.start ?? -1, span?.end ?? -1]));
  return { text: text.replace(/\n$/, ''), spans };
}

/** Each line of code stands for the earliest place that is marked in it. */
function placesOfCode({ code, marks }: Generated, source: SourceFile): (Span | undefined)[] {
  const generated = new SourceFile(code, '');
  const starts = new Map<number, number>();
  for (const mark of marks) {
    if (code.charAt(mark.code) === '\n') continue;
    const line = generated.lineOf(mark.code);
    starts.set(line, Math.min(mark.source, starts.get(line) ?? mark.source));
  }
  return Array.from({ length: generated.lineOf(code.length) }, (_, n) => restOfLine(starts.get(n + 1), source));
}

/** The IR's printer puts the place in the margin. */
function placeOfIr(irLine: string, source: SourceFile): Span | undefined {
  const [, line, column] = /^(\d+):(\d+)/.exec(irLine)?.map(Number) ?? [];
  if (line === undefined || column === undefined) return undefined;
  return restOfLine(source.offset({ line, column }), source);
}

/** After lowering, only the start of a statement is known. */
function restOfLine(start: number | undefined, source: SourceFile): Span | undefined {
  return start === undefined ? undefined : { start, end: source.lineStart(source.lineOf(start) + 1) - 1 };
}
