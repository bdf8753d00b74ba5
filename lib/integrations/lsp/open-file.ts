// A file as the editor has it, and the way between its positions and the compiler's offsets.
import type * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Document } from '../../editor/document.js';
import { isLanguageName, LANGUAGES, type LanguageName } from '../../languages/registry.js';
import { languageOfFilename, languageOfText } from '../../pipeline/recognize.js';
import type { TextEdit } from '../../source/edits.js';
import { SourceFile } from '../../source/source-file.js';
import type { Position, Span } from '../../source/span.js';

/** Both count UTF-16 units, but the compiler's text has no byte-order mark, and `\n` for every line ending. */
export class OpenFile {
  private readonly mark: number;
  private readonly lineEnding: string;

  private constructor(
    readonly uri: string,
    readonly language: LanguageName,
    readonly document: Document,
    text: string,
  ) {
    this.mark = Number(text.startsWith('\uFEFF'));
    this.lineEnding = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  /** Gives nothing for a text in none of the languages. */
  static of(file: TextDocument, needsMain: boolean): OpenFile | undefined {
    const { uri, languageId } = file;
    const text = file.getText();
    const source = new SourceFile(text, uri);
    const name = isLanguageName(languageId) ? languageId : (languageOfFilename(uri) ?? languageOfText(source));
    return name && new OpenFile(uri, name, new Document(source, LANGUAGES[name], needsMain), text);
  }

  /** A place past the end of its line, or of the text, means that end. */
  offset({ line, character }: lsp.Position): number {
    const { source } = this.document;
    const column = Math.max(0, line === 0 ? character - this.mark : character);
    return Math.min(source.lineStart(line + 1) + column, source.lineStart(line + 2) - 1, source.text.length);
  }

  position(offset: number): lsp.Position {
    const { source } = this.document;
    const line = source.lineOf(offset);
    return { line: line - 1, character: offset - source.lineStart(line) + (line === 1 ? this.mark : 0) };
  }

  range({ start, end }: Span): lsp.Range {
    return { start: this.position(start), end: this.position(end) };
  }

  location(span: Span): lsp.Location {
    return { uri: this.uri, range: this.range(span) };
  }

  /** For the places of a diagnostic. */
  span({ start, end }: { start: Position; end: Position }): Span {
    return { start: this.document.source.offset(start), end: this.document.source.offset(end) };
  }

  edit(edit: TextEdit): lsp.TextEdit {
    return { range: this.range(edit), newText: edit.text.replaceAll('\n', this.lineEnding) };
  }

  workspaceEdit(edits: readonly TextEdit[]): lsp.WorkspaceEdit {
    return { changes: { [this.uri]: edits.map((edit) => this.edit(edit)) } };
  }
}
