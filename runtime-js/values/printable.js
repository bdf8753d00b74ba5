/**
 * The text with everything spelled out that could steer a terminal, end a line or hide: `\u{1B}`.
 * @param {string} text
 */
export function $printable(text) {
  if (!/[^ -~]/.test(text)) return text;
  const unsafe = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
  return text.replace(unsafe, (character) => `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`);
}

/**
 * A piece of a program's data, as an error message shows it.
 * @param {string} text
 */
export function $quoted(text) {
  return $printable(JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text));
}
