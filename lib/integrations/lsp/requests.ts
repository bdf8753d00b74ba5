// Each request, answered by its feature in lib/editor.
import * as lsp from 'vscode-languageserver/node';
import { complete } from '../../editor/completion.js';
import { folds } from '../../editor/folding.js';
import { formattingEdits } from '../../editor/formatting.js';
import { hover } from '../../editor/hover.js';
import { inlayHints } from '../../editor/inlay-hints.js';
import { definition, references } from '../../editor/navigation.js';
import { type Heading, outline } from '../../editor/outline.js';
import { type Refusal, rename, renameTarget } from '../../editor/rename.js';
import { signatureHelp } from '../../editor/signature.js';
import { codeActions, editOf, fixCapabilities } from './fixes.js';
import { KINDS } from './kinds.js';
import { hoverText } from './markup.js';
import type { OpenFile } from './open-file.js';
import { LEGEND, semanticTokens } from './semantic-tokens.js';
import type { Session } from './session.js';

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  completionProvider: { triggerCharacters: ['.'] },
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  documentFormattingProvider: true,
  inlayHintProvider: true,
};

/** The protocol allows some options only towards a client that has declared them. */
export function capabilitiesFor(session: Session): lsp.ServerCapabilities {
  const renameProvider = session.client.rename?.prepareSupport ? { prepareProvider: true } : true;
  return { ...CAPABILITIES, renameProvider, ...fixCapabilities(session) };
}

interface AboutFile {
  textDocument: lsp.TextDocumentIdentifier;
}

export function answerRequests(connection: lsp.Connection, session: Session): void {
  /** A request about a file that is not open, or is in another language, has no answer. */
  const inFile =
    <Params extends AboutFile, Result>(answer: (file: OpenFile, params: Params) => Result | undefined) =>
    (params: Params) => {
      const file = session.file(params.textDocument.uri);
      return (file && answer(file, params)) ?? null;
    };
  const atCursor = <Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (file: OpenFile, offset: number, params: Params) => Result | undefined,
  ) => inFile((file, params: Params) => answer(file, file.offset(params.position), params));

  connection.onHover(
    atCursor((file, offset) => {
      const found = hover(file.document, offset);
      const fence = session.client.hover?.contentFormat?.includes('markdown') ? file.language : undefined;
      return found && { range: file.range(found), contents: hoverText(found, fence) };
    }),
  );
  connection.onDefinition(
    atCursor((file, offset) => {
      const found = definition(file.document, offset);
      return found && file.location(found);
    }),
  );
  connection.onReferences(
    atCursor((file, offset, { context }: lsp.ReferenceParams) =>
      references(file.document, offset)
        .filter(({ role }) => context?.includeDeclaration || role !== 'declaration')
        .map((found) => file.location(found)),
    ),
  );
  connection.onDocumentHighlight(
    atCursor((file, offset) =>
      references(file.document, offset).map((found) => ({
        range: file.range(found),
        kind: found.role === 'read' ? lsp.DocumentHighlightKind.Read : lsp.DocumentHighlightKind.Write,
      })),
    ),
  );
  connection.onPrepareRename(atCursor((file, offset) => file.range(granted(renameTarget(file.document, offset)))));
  connection.onRenameRequest(
    atCursor((file, offset, { newName }: lsp.RenameParams) =>
      file.workspaceEdit(granted(rename(file.document, offset, newName)).edits),
    ),
  );
  connection.onCompletion(atCursor(completions));
  connection.onSignatureHelp(atCursor((file, offset) => signatures(file, offset, session.client)));
  connection.onCodeAction(inFile((file, params: lsp.CodeActionParams) => codeActions(file, params, session)));
  connection.onExecuteCommand(async (params) => {
    await connection.workspace.applyEdit(editOf(params, session));
    return null;
  });
  connection.onDocumentSymbol(
    inFile((file) => {
      const isTree = session.client.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return (isTree ? symbolTree : symbolList)(file, outline(file.document));
    }),
  );
  connection.onDocumentFormatting(inFile((file) => formattingEdits(file.document)?.map((edit) => file.edit(edit))));
  connection.onFoldingRanges(
    inFile((file) =>
      folds(file.document).map(({ first, last, isComment }) => ({
        startLine: first - 1,
        endLine: last - 1,
        ...(isComment && { kind: lsp.FoldingRangeKind.Comment }),
      })),
    ),
  );
  connection.languages.semanticTokens.on((params) => {
    return inFile((file) => semanticTokens(file, session.options.hasGrammar === true))(params) ?? { data: [] };
  });
  connection.languages.inlayHint.on(
    inFile((file, { range }: lsp.InlayHintParams) => {
      const [start, end] = [file.offset(range.start), file.offset(range.end)];
      return inlayHints(file.document)
        .filter(({ offset }) => start <= offset && offset <= end)
        .map(({ offset, label }) => ({ position: file.position(offset), label, kind: lsp.InlayHintKind.Type }));
    }),
  );
}

/** The editor shows the reason for a refusal. */
function granted<T extends object>(outcome: T | Refusal): T {
  if (!('refusal' in outcome)) return outcome;
  throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, `Cannot rename: ${outcome.refusal}`);
}

function completions({ document }: OpenFile, offset: number): lsp.CompletionItem[] {
  return complete(document, offset).items.map(({ label, kind, signature, documentation, rank }) => ({
    label,
    kind: kind === 'keyword' ? lsp.CompletionItemKind.Keyword : KINDS[kind].item,
    detail: signature,
    documentation,
    sortText: rank + label,
  }));
}

function signatures({ document }: OpenFile, offset: number, client: Session['client']): lsp.SignatureHelp | undefined {
  const found = signatureHelp(document, offset);
  if (!found) return undefined;
  const { label, documentation, active } = found;
  const takesPlaces = client.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport;
  const parameters = found.parameters.map((place) => ({ label: takesPlaces ? place : label.slice(...place) }));
  return { signatures: [{ label, documentation, parameters }], activeSignature: 0, activeParameter: active };
}

function symbolTree(file: OpenFile, headings: Heading[]): lsp.DocumentSymbol[] {
  return headings.map(({ name, kind, signature, declaration, extent, children }) => ({
    name,
    kind: KINDS[kind].outline,
    detail: signature,
    range: file.range(extent),
    selectionRange: file.range(declaration),
    children: symbolTree(file, children),
  }));
}

function symbolList(file: OpenFile, headings: Heading[], containerName?: string): lsp.SymbolInformation[] {
  return headings.flatMap(({ name, kind, extent, children }) => [
    { name, kind: KINDS[kind].outline, location: file.location(extent), containerName },
    ...symbolList(file, children, name),
  ]);
}
