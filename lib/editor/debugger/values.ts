// A running program's values, taken apart and written as its language would.
import { $decodeText } from '../../../runtime-js/values/encoding.js';
import { $formatF32 } from '../../../runtime-js/values/format.js';
import { $printable } from '../../../runtime-js/values/printable.js';
import { arrayOf, elementCount, isAggregate, type Type } from '../../ir/types.js';
import type { Debuggee } from './prepare.js';

/** About how many characters a summary has. */
const SUMMARY = 60;
const LONGEST_STRING = 1000;
const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\t': 't', '\r': 'r', '\b': 'b', '\f': 'f', '\\': '\\' };

/** A variable, an element or a field, as it is at the present step. */
export class Value {
  constructor(
    private readonly debuggee: Debuggee,
    readonly name: string,
    readonly type: Type,
    /** As the language writes it. It is empty for an element. */
    readonly typeName: string,
    /** What the generated code holds. */
    readonly raw: unknown,
    /** Where it is kept, as a `Touch` says it. A row of an array has no place of its own. */
    readonly place?: { readonly holder: object; readonly key: number },
    /** Where a row starts in its array's flat storage. */
    readonly offset = 0,
  ) {}

  /** Whether it is an array of any kind, and so may have very many parts. */
  get isIndexed(): boolean {
    return this.type.kind === 'array' || this.type.kind === 'list';
  }

  get isText(): boolean {
    return this.type.kind === 'list' && this.type.text === true;
  }

  /** How many parts it has. */
  get size(): number {
    const { type, raw } = this;
    if (raw === undefined) return 0;
    if (type.kind === 'array') return type.dimensions[0] ?? 0;
    if (type.kind === 'list') return (raw as unknown[]).length;
    if (type.kind === 'tuple') return type.members.length;
    return type.kind === 'record' ? type.fields.length : 0;
  }

  /** How many places of the flat storage each part takes. */
  get stride(): number {
    return this.type.kind === 'array' ? elementCount(this.type) / this.size : 1;
  }

  part(n: number): Value {
    const { debuggee, type, offset } = this;
    const holder = this.raw as unknown[];
    if (type.kind === 'array' && type.dimensions.length > 1) {
      const row = arrayOf(type.element, type.dimensions.slice(1));
      return new Value(debuggee, `[${n}]`, row, '', holder, undefined, offset + n * this.stride);
    }
    const place = { holder, key: offset + n };
    const field = type.kind === 'record' ? type.fields[n] : undefined;
    if (field && type.kind === 'record') {
      const typeName = debuggee.fieldTypes.get(`${type.name}.${field.name}`) ?? '';
      // An object has its fields as its only properties, in their order.
      return new Value(debuggee, field.name, field.type, typeName, Object.values(holder)[n], place);
    }
    const element = type.kind === 'tuple' ? type.members[n] : 'element' in type ? type.element : undefined;
    if (!element) throw new RangeError(`${this.name} has no part ${n}`);
    return new Value(debuggee, `[${n}]`, element, '', holder[place.key], place);
  }

  parts(from = 0, count = this.size): Value[] {
    return Array.from({ length: Math.max(0, Math.min(count, this.size - from)) }, (_, n) => this.part(from + n));
  }

  /** A scalar or a string whole, and of anything else as much as fits a line. */
  text(room = SUMMARY): string {
    const { type, raw, size } = this;
    const { brackets } = this.debuggee.notation;
    // The fields of a large global object are made after the object.
    if (raw === undefined) return '…';
    if (this.isText) return this.string($decodeText((raw as Uint8Array).subarray(0, 4 * LONGEST_STRING + 4)));
    if (!isAggregate(type)) return this.scalar();
    const texts: string[] = [];
    let left = room;
    while (texts.length < size && left > 0) {
      const part = this.part(texts.length);
      const text = type.kind === 'record' ? `${part.name}: ${part.text(left - 1)}` : part.text(left - 1);
      texts.push(text);
      left -= text.length + 2;
    }
    const list = (texts.length < size ? [...texts, '…'] : texts).join(', ');
    if (type.kind === 'record') return `${type.name} {${list}}`;
    return type.kind === 'tuple' ? `(${list})` : brackets[0] + list + brackets[1];
  }

  private scalar(): string {
    const { type, raw } = this;
    switch (type.kind) {
      case 'bool':
        return this.debuggee.notation.truths[raw ? 1 : 0];
      case 'char':
        return charText(Number(raw));
      case 'string':
        return this.string(String(raw));
      case 'f32':
        return $formatF32(Number(raw));
      case 'f64':
        return Object.is(raw, -0) ? '-0.0' : String(raw).replace(/^-?\d+$/, '$&.0');
      default:
        return String(raw);
    }
  }

  private string(text: string): string {
    const shown = escaped(text.slice(0, LONGEST_STRING)).replaceAll('"', this.debuggee.notation.quote);
    return `"${shown}${text.length > LONGEST_STRING ? '…' : ''}"`;
  }
}

function escaped(text: string): string {
  return $printable(text.replace(/[\n\t\r\b\f\\]/g, (character) => `\\${ESCAPES[character]}`));
}

/** A char is a byte, which beyond ASCII is no character by itself. */
function charText(code: number): string {
  if (code === 0) return "'\\0'";
  const character = String.fromCharCode(code);
  if (!/[ -~\n\t\r]/.test(character)) return `'\\x${code.toString(16).toUpperCase().padStart(2, '0')}'`;
  return `'${character === "'" ? "\\'" : escaped(character)}'`;
}
