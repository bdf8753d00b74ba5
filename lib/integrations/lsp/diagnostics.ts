// Diagnostics, and their fixes as code actions.
import * as lsp from 'vscode-languageserver/node';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { OpenFile } from './open-file.js';

const SEVERITIES = { error: lsp.DiagnosticSeverity.Error, warning: lsp.DiagnosticSeverity.Warning };

/** A note with a place is a link where the editor `takesLinks`. The other notes, and the hint, follow the message. */
export function diagnosticOf(file: OpenFile, diagnostic: Diagnostic, takesLinks: boolean): lsp.Diagnostic {
  const { severity, code, message, notes, hint } = diagnostic;
  const lines = [message];
  const relatedInformation: lsp.DiagnosticRelatedInformation[] = [];
  for (const { message, start, end } of notes) {
    if (!start || !end) lines.push(`note: ${message}`);
    else if (takesLinks) relatedInformation.push({ message, location: file.location(file.span({ start, end })) });
    else lines.push(`note (line ${start.line}): ${message}`);
  }
  if (hint !== undefined) lines.push(`hint: ${hint}`);
  return {
    range: file.range(file.span(diagnostic)),
    severity: SEVERITIES[severity],
    code,
    source: 'lectern',
    message: lines.join('\n'),
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

/** The fixes of every diagnostic on the lines of the range, as a missing token has no place to put the cursor on. */
export function codeActions(file: OpenFile, { range, context }: lsp.CodeActionParams, takesLinks: boolean) {
  if (context.only?.every((kind) => kind !== '' && kind !== lsp.CodeActionKind.QuickFix)) return [];
  return file.document.diagnostics
    .filter(({ start, end }) => start.line - 1 <= range.end.line && range.start.line <= end.line - 1)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(
        ({ title, edits }, n): lsp.CodeAction => ({
          title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [diagnosticOf(file, diagnostic, takesLinks)],
          isPreferred: n === 0,
          edit: file.workspaceEdit(edits.map((edit) => ({ ...file.span(edit), text: edit.text }))),
        }),
      ),
    );
}
