// The fixes of diagnostics: code actions, or commands for an editor that knows no others.
import * as lsp from 'vscode-languageserver/node';
import { diagnosticOf } from './diagnostics.js';
import type { OpenFile } from './open-file.js';
import type { Session } from './session.js';

const APPLY = 'lectern.applyFix';

/** The command's argument. */
interface Fix {
  readonly uri: string;
  /** Of the text that the edit was made for. */
  readonly version: number | undefined;
  readonly edit: lsp.WorkspaceEdit;
}

/** An editor that takes neither an action with an edit nor a request to make one can be offered no fixes. */
export function fixCapabilities({ takesActions, appliesEdits }: Session): lsp.ServerCapabilities {
  if (takesActions) return { codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] } };
  return appliesEdits ? { codeActionProvider: true, executeCommandProvider: { commands: [APPLY] } } : {};
}

/** The fixes of every diagnostic on the lines of the range, as a missing token has no place to put the cursor on. */
export function codeActions(file: OpenFile, { range, context }: lsp.CodeActionParams, session: Session) {
  if (!session.takesActions && !session.appliesEdits) return [];
  if (context.only?.every((kind) => kind !== '' && kind !== lsp.CodeActionKind.QuickFix)) return [];
  return file.document.diagnostics
    .filter(({ start, end }) => start.line - 1 <= range.end.line && range.start.line <= end.line - 1)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, n): lsp.CodeAction | lsp.Command => {
        const edit = file.workspaceEdit(edits.map((edit) => ({ ...file.span(edit), text: edit.text })));
        const fix: Fix = { uri: file.uri, version: session.version(file.uri), edit };
        if (!session.takesActions) return { title, command: APPLY, arguments: [fix] };
        return {
          title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [diagnosticOf(file, diagnostic, session.takesLinks)],
          ...(session.client.codeAction?.isPreferredSupport && { isPreferred: n === 0 }),
          edit,
        };
      }),
    );
}

/** The edit that a command stands for. */
export function editOf({ command, arguments: given }: lsp.ExecuteCommandParams, session: Session): lsp.WorkspaceEdit {
  const fix: Fix | undefined = given?.[0];
  if (command !== APPLY || !fix?.edit) {
    throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, 'this is no command of a code action');
  }
  if (fix.version === session.version(fix.uri)) return fix.edit;
  throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, 'the file has changed since this fix was offered');
}
