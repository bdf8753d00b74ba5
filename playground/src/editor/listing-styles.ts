// How each view's text is coloured and folded. These patterns only decorate: the texts come from the compiler.
import { codeFolding, foldGutter, foldKeymap, foldService } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, MatchDecorator, ViewPlugin } from '@codemirror/view';
import type { Colour, ViewName } from '../protocol.js';

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/;
const NUMBER = /(?<![\w$])\d[\w.]*/;
const CALL = /[\w$]+(?=\()/;
const PLACE = /^\d+:\d+/;
const words = (list: string) => new RegExp(`(?<![\\w$.])(?:${list.replaceAll(' ', '|')})(?![\\w$])`);

/** Where several patterns match at one place, the first wins. */
function painted(patterns: Partial<Record<Colour | 'place', RegExp>>): Extension {
  const entries = Object.entries(patterns);
  const marks = entries.map(([name]) => Decoration.mark({ class: `colour-${name}` }));
  const decorator = new MatchDecorator({
    regexp: new RegExp(entries.map(([, { source }]) => `(${source})`).join('|'), 'g'),
    decoration: (match) => marks.find((_, n) => match[n + 1] !== undefined) ?? null,
  });
  return ViewPlugin.define(
    (view) => ({
      marks: decorator.createDeco(view),
      update(update) {
        this.marks = decorator.updateDeco(update, this.marks);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

/** The lines below this one that are indented further. */
function childLines({ doc }: EditorState, offset: number) {
  const depth = (text: string) => text.search(/\S/);
  const parent = doc.lineAt(offset);
  if (parent.number === doc.lines) return null;
  let to = parent.to;
  for (const text of doc.iterLines(parent.number + 1)) {
    if (depth(text) <= depth(parent.text)) break;
    to += text.length + 1;
  }
  return to > parent.to ? { from: parent.to, to } : null;
}

export const LISTING_STYLES: Record<ViewName, Extension> = {
  javascript: [
    lineNumbers(),
    painted({
      comment: /(?<!\S)\/\/.*/,
      string: new RegExp(`${STRING.source}|\`[^\`]*\``),
      keyword: words(
        'break case catch class const continue do else extends false finally for function if instanceof let new null of ' +
          'return switch this throw true try typeof undefined var while',
      ),
      number: NUMBER,
      call: CALL,
    }),
  ],
  tokens: painted({
    place: PLACE,
    keyword: /keyword +\S+$/,
    comment: /comment +.*/,
    number: /(?:int|float)-literal +.*/,
    string: /(?:string|char)-literal +.*/,
    symbol: /symbol +\S+$/,
  }),
  ast: [
    codeFolding(),
    foldGutter({ openText: '▾', closedText: '▸' }),
    foldService.of(childLines),
    keymap.of(foldKeymap),
    painted({
      string: STRING,
      place: /\d+:\d+-\d+:\d+$/,
      symbol: /\w+(?:\[\d+\]:|[:=])/,
      call: /\b[A-Z]\w*/,
      number: NUMBER,
    }),
  ],
  ir: painted({
    place: PLACE,
    string: STRING,
    keyword: words(
      'record global function setup start local block if else loop while again step break continue return',
    ),
    number: NUMBER,
    call: CALL,
  }),
  course: EditorView.lineWrapping,
};
