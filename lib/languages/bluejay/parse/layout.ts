// How indentation and semicolons divide a program into blocks and statements.
import { count } from '../../../source/wording.js';
import { warnOfSemicolon } from '../../../syntax/rules.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';

/** An open block. */
export interface Level {
  /** A line indented this far or less ends the block. */
  readonly floor: number;
  /** The indentation of its first line. */
  readonly width: number;
  readonly section: Section;
}

/** The program or a function, whose parts must come in order. */
export interface Section {
  readonly owner: 'program' | 'function';
  readonly variables: ast.VariableDeclaration[];
  firstFunction?: Token;
  firstStatement?: Token;
}

type Item = (p: Parser, level: Level) => ast.Statement | undefined;

export function widthOf(p: Parser, token: Token): number {
  return p.setting.indentation.of(token);
}

/** item*, on the lines that are indented under the line of `header` */
export function indented(p: Parser, outer: Level, header: Token, item: Item): ast.Statement[] {
  const width = widthOf(p, p.token);
  // A header that is out of line must not capture the later lines of its own block.
  const floor = Math.max(widthOf(p, header), width > outer.width ? outer.width : -1);
  return p.nested('blocks', () => lines(p, { floor, width, section: outer.section }, item));
}

/** item*, up to the end of the block */
export function lines(p: Parser, level: Level, item: Item): ast.Statement[] {
  const first = p.token;
  let above = level.width;
  const line = () => {
    const width = p.onNewLine() ? widthOf(p, p.token) : above;
    if (width !== above && width !== level.width) {
      const message = `this line is indented by ${count(width, 'space')}, but its block by ${level.width}`;
      p.warn('inconsistent-indentation', p.token, message, {
        notes: [{ message: 'it belongs to the block that starts here', span: first }],
        hint: 'line it up with the block that it is meant for; a tab counts as 4 spaces',
      });
    }
    above = width;
    return item(p, level);
  };
  return p.sequence(() => atBlockEnd(p, level), line);
}

function atBlockEnd(p: Parser, { floor }: Level): boolean {
  return p.at('end-of-file') || (p.onNewLine() && widthOf(p, p.token) <= floor);
}

export function atLineEnd(p: Parser): boolean {
  return p.at('end-of-file') || p.onNewLine();
}

/** Whether the next token starts a line that is indented under the line of `header`. */
export function atLineUnder(p: Parser, header: Token): boolean {
  return !p.at('end-of-file') && p.onNewLine() && widthOf(p, p.token) > widthOf(p, header);
}

/** ; which may be missing at the end of a block */
export function semicolon(p: Parser, level: Level): void {
  if (!p.at(';') && atBlockEnd(p, level)) warnOfSemicolon(p);
  else p.expect(';');
}
