// Short ways to write the tables of a grammar.

/** A list that is not empty. */
export type Some<T> = readonly [T, ...T[]];

/** Text that stands for one use of a rule, and what it is about where the text does not show that at a glance. */
export type Piece = readonly [rule: string, text: string, about?: string];

/** What the generator has made sure of, although the types do not show it. */
export function certain<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('the generator lacks something that it counted on');
  return value;
}

export function words(text: string): Some<string> {
  const [first, ...rest] = text.trim().split(/\s+/);
  return [certain(first), ...rest];
}

export const pieces = (rule: string, texts: readonly string[]) => texts.map((text): Piece => [rule, text]);

/** The lines of a body, one level in. */
export const indented = (body: string) => body.replace(/^/gm, '  ');
