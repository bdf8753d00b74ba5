// The state at a step as plain data to draw: frames with their variables, and beside them the arrays and objects.
import { isAggregate } from '../../ir/types.js';
import { depthOf, type Frame, framesOf, globalsOf } from './frames.js';
import type { Touch } from './run.js';
import type { Session } from './session.js';
import type { Value } from './values.js';

/** Of a deep stack, so many frames are drawn at each end. */
const FRAMES = { outermost: 3, innermost: 12 };
/** How many parts are drawn at a time: of an array of scalars, and in each dimension of anything larger. */
const PAGE = { flat: 64, nested: 16 };
/** Zeros at the end of a longer array are folded away, down to `FEWEST_PARTS`. */
const SHORT_ARRAY = 16;
const FEWEST_PARTS = 5;
/** About how many cells one variable may take, however many dimensions it has. */
const MOST_CELLS = 1000;

/** A variable, an element or a field. */
export interface Item {
  readonly name: string;
  readonly typeName: string;
  /** By the last step. */
  readonly mark: 'read' | 'written' | undefined;
  /** A text, a shape that is drawn in place, or the `id` of one that is drawn elsewhere. */
  readonly content: string | Shape | { readonly link: string };
}

export interface Shape {
  /** It stays the same from step to step, while the same variable leads to it. */
  readonly id: string;
  readonly kind: 'array' | 'tuple' | 'object';
  readonly typeName: string;
  readonly size: number;
  /** The parts that are drawn, and the index of the first. */
  readonly items: Item[];
  readonly from: number;
  /** To turn the page, set this key of `Pages` to a multiple of `pageSize`. */
  readonly pageKey: string;
  readonly pageSize: number;
  /** The variables that the running function uses as its indices. */
  readonly pointers: { name: string; index: number }[];
  /** The variables that stand for it. */
  readonly names: { name: string; frame: string }[];
}

export interface Panel {
  readonly title: string;
  /** The globals have none. */
  readonly line: number | undefined;
  readonly items: Item[];
  readonly result: Item | undefined;
  /** The result of the call that the last motion left. */
  readonly returned: Item | undefined;
  /** The shapes that no earlier panel has. */
  readonly shapes: Shape[];
  /** How many frames before this one are left out. */
  readonly skipped: number;
}

/** The first index that is drawn of each long array. One whose page the user has `chosen` has no zeros folded away. */
export type Pages = Map<string, { from: number; chosen: boolean }>;

/** The globals and then the frames, outermost first. With `follow`, pages turn to what the last step touched. */
export function pictureOf(session: Session, pages: Pages = new Map(), follow = true): Panel[] {
  const depth = depthOf(session);
  const inner = framesOf(session, 0, FRAMES.innermost);
  const outerFrom = Math.max(inner.length, depth - FRAMES.outermost);
  const skipped = outerFrom - inner.length;
  const frames = [...inner, ...framesOf(session, outerFrom)].reverse();
  const painter = new Painter(session, pages, follow, inner[0]);
  const globals = globalsOf(session);
  const panels = globals.length > 0 ? [painter.panel('globals', globals, undefined, 0)] : [];
  for (const frame of frames) {
    panels.push(painter.panel(frame.routine.title, frame.variables, frame, frame === inner.at(-1) ? skipped : 0));
  }
  return panels;
}

/** Where in a variable a part is being drawn. */
interface Way {
  readonly id: string;
  /** The rows of a matrix share one, so that their columns line up. */
  readonly pageKey: string;
  /** Whether the last step came this way. A copy that is never changed may share its storage with the original. */
  readonly reached: boolean;
  readonly room: number;
  readonly isNested: boolean;
  /** How many columns of its matrix are drawn. */
  readonly width?: number | undefined;
}

class Painter {
  private readonly touches: Touch[];
  private readonly drawn = new Map<unknown, Shape>();
  private readonly subscripts: Frame['subscripts'];

  constructor(
    private readonly session: Session,
    private readonly pages: Pages,
    private readonly follow: boolean,
    innermost: Frame | undefined,
  ) {
    this.touches = session.run.touches();
    this.subscripts = innermost?.subscripts ?? [];
  }

  panel(title: string, variables: Value[], frame: Frame | undefined, skipped: number): Panel {
    const shapes: Shape[] = [];
    const variable = (value: Value): Item => {
      const id = `${frame?.call.depth ?? 0}.${frame?.call.routine ?? 0}.${value.name}`;
      const item = this.item(value, { id, pageKey: id, reached: true, room: MOST_CELLS, isNested: false });
      const { content } = item;
      if (typeof content === 'string') return item;
      const shape = 'link' in content ? this.drawn.get(value.raw) : content;
      if (shape === content) shapes.push(shape);
      if (value.place) shape?.names.push({ name: value.name, frame: title });
      return { ...item, content: { link: shape?.id ?? id } };
    };
    const items = variables.map(variable);
    const result = frame?.result && variable(frame.result);
    const returned = frame?.returned && variable(frame.returned);
    return { title, line: frame?.position.line, items, result, returned, shapes, skipped };
  }

  private item(value: Value, way: Way): Item {
    const { name, typeName, place } = value;
    const own = this.touchesOf(value);
    const isRead = own.length > 0 && way.reached;
    // To reach into an array or an object is not to read it all.
    const inner = isAggregate(value.type) ? this.touches.filter(({ holder }) => holder === value.raw) : [];
    const reached = this.isOwnStorage(value) || (place ? isRead : way.reached);
    const content = this.content(value, { ...way, reached });
    // A string that is drawn as text has no cells to bear the marks.
    const isWhole = value.isText && typeof content === 'string' && reached;
    const isWritten = (isWhole ? [...own, ...inner] : own).some(({ written }) => written);
    const mark = isWritten ? 'written' : isRead && (isWhole || inner.length === 0) ? 'read' : undefined;
    return { name, typeName, mark, content };
  }

  /** Whether two variables that hold the same thing are two names for it. */
  private isOwnStorage({ type }: Value): boolean {
    return !this.session.debuggee.passesByValue || type.kind === 'record';
  }

  private content(value: Value, way: Way): Item['content'] {
    const { type, raw, size } = value;
    const subscripts = this.subscripts.filter(({ array }) => this.isSame(array, value) && !way.isNested);
    const isWritten = !isAggregate(type) || raw === undefined || (value.isText && subscripts.length === 0);
    if (isWritten || way.room < 1) return value.text();
    const hasIdentity = this.isOwnStorage(value) && !(type.kind === 'array' && way.isNested);
    const earlier = hasIdentity ? this.drawn.get(raw) : undefined;
    if (earlier) return { link: earlier.id };

    const indices = new Map(subscripts.map(({ index }) => [index.name, Number(index.raw)]));
    const pointers = [...indices].map(([name, index]) => ({ name, index }));
    const isFlat = !way.isNested && size > 0 && !isAggregate(value.part(0).type);
    const pageSize = value.isIndexed ? pageSizeIn(way.room, isFlat) : size;
    const from = this.page(value, way.pageKey, pageSize);
    const parts = value.parts(from, Math.min(pageSize, way.width ?? pageSize));
    const isRow = way.isNested && !parts.some((part) => isAggregate(part.type));
    if (!isRow)
      parts.length = this.used(value, parts, way.pageKey, (n) => pointers.some(({ index }) => index === from + n));
    const shape: Shape = {
      id: way.id,
      kind: type.kind === 'record' ? 'object' : type.kind === 'tuple' ? 'tuple' : 'array',
      typeName: type.kind === 'record' ? type.name : value.typeName,
      size,
      items: [],
      from,
      pageKey: way.pageKey,
      pageSize,
      pointers,
      names: [],
    };
    if (hasIdentity) this.drawn.set(raw, shape);
    const room = Math.floor(way.room / Math.max(1, parts.length));
    const pageKeyOf = (n: number) => `${way.pageKey}/${value.isIndexed ? '*' : n}`;
    const width = value.isIndexed ? this.columns(parts, pageKeyOf(0), pageSizeIn(room, false)) : undefined;
    const inner = (n: number): Way => ({
      ...way,
      id: `${way.id}/${n}`,
      pageKey: pageKeyOf(n),
      room,
      width,
      isNested: value.isIndexed,
    });
    shape.items.push(...parts.map((part, n) => this.item(part, inner(from + n))));
    return shape;
  }

  /** Turns the page of all the rows to the cell that was touched, and gives how many columns to draw. */
  private columns(rows: Value[], pageKey: string, pageSize: number): number | undefined {
    if (!rows.every((row) => row.isIndexed && !row.isText)) return undefined;
    const focus = rows.find((row) => this.focusOf(row) !== undefined);
    if (focus) this.page(focus, pageKey, pageSize);
    return Math.max(
      ...rows.map((row) => this.used(row, row.parts(this.page(row, pageKey, pageSize), pageSize), pageKey)),
    );
  }

  /** How many of a page's parts to draw: of a long array, not the zeros at its end. */
  private used(value: Value, parts: Value[], pageKey: string, isPointedAt = (_: number) => false): number {
    if (!value.isIndexed || value.size <= SHORT_ARRAY || this.pages.get(pageKey)?.chosen) return parts.length;
    const last = parts.findLastIndex((part, n) => isPointedAt(n) || this.isUsed(part, 1));
    return Math.min(parts.length, Math.max(FEWEST_PARTS, last + 2));
  }

  private isUsed(value: Value, depth: number): boolean {
    if (this.touchesOf(value).length > 0 || this.focusOf(value) !== undefined) return true;
    if (!isAggregate(value.type)) return Boolean(value.raw);
    return !value.isIndexed || depth === 0 || value.parts(0, PAGE.flat).some((part) => this.isUsed(part, depth - 1));
  }

  private touchesOf({ place }: Value): Touch[] {
    return this.touches.filter(({ holder, key }) => holder === place?.holder && key === place.key);
  }

  private isSame(first: Value, second: Value): boolean {
    if (this.isOwnStorage(first)) return first.raw === second.raw;
    return first.place?.holder === second.place?.holder && first.place?.key === second.place?.key;
  }

  /** The first index to draw. */
  private page(value: Value, pageKey: string, pageSize: number): number {
    if (value.size <= pageSize) return 0;
    const focus = this.follow ? this.focusOf(value) : undefined;
    const { from = 0, chosen = false } = this.pages.get(pageKey) ?? {};
    const wanted = Math.max(0, Math.min(focus ?? from, value.size - 1));
    const start = wanted - (wanted % pageSize);
    if (focus !== undefined) this.pages.set(pageKey, { from: start, chosen });
    return start;
  }

  /** The index of the part that the last step touched last. */
  private focusOf({ raw, offset, size, stride }: Value): number | undefined {
    const isInside = ({ holder, key }: Touch) => holder === raw && key >= offset && key < offset + size * stride;
    const touch = this.touches.findLast(isInside);
    return touch && Math.floor((touch.key - offset) / stride);
  }
}

function pageSizeIn(room: number, isFlat: boolean): number {
  return Math.min(isFlat ? PAGE.flat : PAGE.nested, Math.max(2, room));
}
