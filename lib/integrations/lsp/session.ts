// What the server knows of one editor: its abilities, its options and its open files.
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnosticOf } from './diagnostics.js';
import { OpenFile } from './open-file.js';

/** The `initializationOptions`. */
interface Options {
  /** Files are modules, which need no main part. */
  modules?: unknown;
  /** The editor colours keywords and literals itself. */
  hasGrammar?: unknown;
}

export class Session {
  client: lsp.TextDocumentClientCapabilities = {};
  options: Options = {};
  /** The editor makes an edit when the server asks it to. */
  appliesEdits = false;
  private readonly texts = new lsp.TextDocuments(TextDocument);
  private readonly files = new Map<string, OpenFile | undefined>();
  private readonly unchecked = new Set<string>();

  constructor(private readonly connection: lsp.Connection) {
    this.texts.onDidChangeContent(({ document }) => this.changed(document.uri));
    this.texts.onDidClose(({ document }) => this.changed(document.uri));
    this.texts.listen(connection);
  }

  get takesLinks(): boolean {
    return this.client.publishDiagnostics?.relatedInformation === true;
  }

  /** Otherwise a code action must be a command. */
  get takesActions(): boolean {
    return this.client.codeAction?.codeActionLiteralSupport !== undefined;
  }

  version(uri: string): number | undefined {
    return this.texts.get(uri)?.version;
  }

  file(uri: string): OpenFile | undefined {
    const text = this.texts.get(uri);
    if (text && !this.files.has(uri)) this.files.set(uri, OpenFile.of(text, this.options.modules !== true));
    return this.files.get(uri);
  }

  /** The check waits a moment for the messages that have already come, so a burst of edits costs one check. */
  private changed(uri: string): void {
    this.files.delete(uri);
    if (this.unchecked.has(uri)) return;
    this.unchecked.add(uri);
    setTimeout(() => this.publish(uri));
  }

  private publish(uri: string): void {
    this.unchecked.delete(uri);
    const version = this.version(uri);
    // If this fails the editor has gone, and the server ends with its input.
    this.connection.sendDiagnostics({ uri, version, diagnostics: this.check(uri) }).catch(() => {});
  }

  private check(uri: string): lsp.Diagnostic[] {
    try {
      const file = this.file(uri);
      return file?.document.diagnostics.map((found) => diagnosticOf(file, found, this.takesLinks)) ?? [];
    } catch (error) {
      const message = `internal error: ${error}\nhint: this is a fault in Lectern, not in your program; please report it with the file`;
      return [
        { range: lsp.Range.create(0, 0, 0, 0), severity: lsp.DiagnosticSeverity.Error, source: 'lectern', message },
      ];
    }
  }
}
