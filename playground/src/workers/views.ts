// The texts that the command prints, with the place in the source of each line.
import { parseSource, tokenize } from '../../../lib/analyze.js';
import { compile, lower } from '../../../lib/compile.js';
import { courseReport } from '../../../lib/course/report.js';
import { printProgram } from '../../../lib/ir/print.js';
import type { Language } from '../../../lib/languages/language.js';
import type { SourceFile } from '../../../lib/source/source-file.js';
import type { Span } from '../../../lib/source/span.js';
import { listTokens, viewTokens } from '../../../lib/views/tokens.js';
import { drawTree, treeRows } from '../../../lib/views/tree.js';
import type { CourseStage, Listing, ViewName } from '../protocol.js';

type View = (source: SourceFile, language: Language, stage: CourseStage) => Listing | undefined;

export const VIEWS: Record<ViewName, View> = {
  javascript(source, language) {
    const { output } = compile(source, language, { format: 'script' });
    return output && listing(output.code);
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
    const spans = text.split('\n').map((line) => restOfLine(line, source));
    return listing(text, spans);
  },
  course: (source, _language, stage) => ({ text: courseReport(source.text, stage) }),
};

function listing(text: string, places: readonly (Span | undefined)[] = []): Listing {
  const spans = Int32Array.from(places.flatMap((span) => [span?.start ?? -1, span?.end ?? -1]));
  return { text: text.replace(/\n$/, ''), spans };
}

/** The IR knows only where a statement starts, and prints that in the margin. */
function restOfLine(irLine: string, source: SourceFile): Span | undefined {
  const [, line, column] = /^(\d+):(\d+)/.exec(irLine)?.map(Number) ?? [];
  if (line === undefined || column === undefined) return undefined;
  return { start: source.offset({ line, column }), end: source.lineStart(line + 1) - 1 };
}
