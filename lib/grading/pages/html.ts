// Pages that need no server, script or other file. Whatever is put into markup is text, unless it is markup itself.
import { printableLines } from '../../testing/reporters/common.js';
import { STYLE } from './style.js';

export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

export const GENERATOR = '<meta name="generator" content="Lectern">';

function rendered(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(rendered).join('');
  if (content === false || content === undefined) return '';
  return printableLines(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(strings.map((text, n) => text + rendered(contents[n])).join(''));
}

export function page(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${new Markup(GENERATOR)}
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body><main>${body}</main></body>
</html>
`.text;
}

export function meter(part: number, whole: number): Markup {
  return html`<span class="meter" aria-hidden="true"><i style="width:${whole > 0 ? Math.round((100 * part) / whole) : 0}%"></i></span>`;
}

/** With a capital, unless it starts with a file's name. */
export const sentence = (text: string): string => text.replace(/^[a-z](?=[a-z]*[ ,:])/, (first) => first.toUpperCase());
