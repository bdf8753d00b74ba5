// Building elements. Strings become text nodes, so nothing that a user or a program wrote is ever parsed as HTML.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', className: 'button', onclick }, label);
}

/** An element of index.html. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`index.html has no ${type.name} #${id}`);
  return found;
}

/** A message in which `backticks` mark code. */
export function prose(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((piece, n) => (n % 2 === 1 ? element('code', {}, piece) : piece));
}

/** Fills a group with radio buttons, and gives the function that checks one. */
export function choices<T extends string>(
  group: HTMLElement,
  values: readonly T[],
  labelOf: (value: T) => string,
  onChoose: (value: T) => void,
): (value: T) => void {
  const radios = values.map((value) => {
    const radio = element('input', { type: 'radio', name: group.id, value, onchange: () => onChoose(value) });
    group.append(element('label', {}, radio, element('span', {}, labelOf(value))));
    return radio;
  });
  return (value) => {
    for (const radio of radios) radio.checked = radio.value === value;
  };
}

/** Tells whether it worked: a page without HTTPS has no clipboard, and a browser may refuse. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
