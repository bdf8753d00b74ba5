/** The terminal's codes. */
const STYLES = {
  error: '1;31',
  warning: '1;33',
  note: '36',
  passed: '32',
  failed: '31',
  skipped: '33',
  faint: '2',
  bold: '1',
};

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}
