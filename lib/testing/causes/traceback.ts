// Reads where an uncaught exception was thrown from the traceback of Python, Java or Node, or a panic of Rust or Go.

export interface Traceback {
  /** The line that names the exception. */
  readonly exception: string;
  /** The innermost line of the compiler's own code, as `checker.py:12 in visitCall`. */
  readonly place: string;
  /** The compiler did not mean to throw it. One that it meant to throw reports an error, whatever the cause. */
  readonly isAccident: boolean;
}

const ACCIDENT = new RegExp(
  '^(?:[\\w.]*\\.)?(?:Key|Attribute|Type|Index|Name|Value|UnboundLocal|ZeroDivision|Overflow|Recursion|Assertion|Reference|' +
    'Range|Import|ModuleNotFound|FileNotFound|Unicode\\w+|StackOverflow|NullPointer|ClassCast|\\w*OutOfBounds|NumberFormat|' +
    'Arithmetic|NoSuchElement|EmptyStack)(?:Error|Exception)\\b',
);
const LIBRARY =
  /site-packages|dist-packages|node_modules|[/\\]lib[/\\]python|^<|^node:|^(?:java|jdk|sun|scala|org\.antlr)\./;
/** Where the stack runs out is chance. */
const ENDLESS = /RecursionError|StackOverflowError|Maximum call stack/;

interface Frame {
  /** A path, or a class with its package. */
  readonly origin: string;
  readonly place: string;
  readonly code?: string;
}

const nameOf = (path: string) => path.replace(/.*[/\\]/, '');

export function tracebackIn(text: string): Traceback | undefined {
  const lines = text.split(/\r?\n/).map((line) => line.slice(0, 1000));
  const found = python(lines) ?? javaOrNode(lines);
  if (!found) return panic(lines);
  const [exception, frames] = found;
  const frame = frames.find(({ origin }) => !LIBRARY.test(origin)) ?? frames[0];
  if (!frame) return undefined;
  if (ENDLESS.test(exception)) return { exception, place: 'an endless recursion', isAccident: true };
  const isRaised = /^\s*(?:raise|throw)\b/.test(frame.code ?? '');
  return { exception, place: frame.place, isAccident: ACCIDENT.test(exception) && !isRaised };
}

/** Of chained exceptions, the last. Its frames are given innermost first. */
function python(lines: readonly string[]): [string, Frame[]] | undefined {
  const frames: Frame[] = [];
  const start = lines.findLastIndex((line) => line.startsWith('Traceback ('));
  let last = -1;
  for (const [n, line] of lines.entries()) {
    const [, path, number, name] = /^\s+File "(.*)", line (\d+)(?:, in (.*))?$/.exec(line) ?? [];
    if (path === undefined || n < start) continue;
    frames.push({ origin: path, place: `${nameOf(path)}:${number}${name ? ` in ${name}` : ''}`, code: lines[n + 1] });
    last = n;
  }
  const exception = last < 0 ? undefined : lines.slice(last).find((line) => /^\S/.test(line));
  return exception ? [exception, frames.reverse()] : undefined;
}

function javaOrNode(lines: readonly string[]): [string, Frame[]] | undefined {
  const isFrame = (line = '') => /^\s+at \S/.test(line);
  const head = lines.findLastIndex((line, n) => !isFrame(line) && isFrame(lines[n + 1]));
  if (head < 0) return undefined;
  const frames = lines.slice(head + 1).flatMap((line): Frame[] => {
    const [, name, path, number] = /^\s+at (?:([^(]*?) ?\()?([^()]*?):(\d+)(?::\d+)?\)?(?: \{)?$/.exec(line) ?? [];
    if (path === undefined) return [];
    const origin = path.endsWith('.java') && name ? name : path;
    return [{ origin, place: `${nameOf(path)}:${number}${name ? ` in ${name.replace(/.*\./, '')}` : ''}` }];
  });
  return [(lines[head] ?? '').replace(/^(?:Exception in thread ".*?"|Caused by:) /, ''), frames];
}

function panic(lines: readonly string[]): Traceback | undefined {
  const at = lines.findIndex((line) => /panicked at |^panic: |: Assertion .* failed/.test(line));
  const own = at < 0 ? [] : lines.slice(at).filter((line) => !line.includes('/runtime/'));
  const place = /[\w-]+\.\w+:\d+/.exec(own.join('\n'))?.[0];
  if (!place) return undefined;
  const exception = lines[at]?.endsWith(':') ? lines[at + 1] : lines[at];
  return { exception: exception ?? '', place, isAccident: true };
}
