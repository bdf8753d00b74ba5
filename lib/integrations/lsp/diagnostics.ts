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
