// Starts the page, and fetches each other piece of its code when that is first imported. See scripts/pieces.js.
import { element } from './dom.js';

type Module = { exports: object };
type Piece = (require: (path: string) => object, module: Module, load: (name: string) => Promise<object>) => void;

/** The pieces that have arrived. */
declare const PLAYGROUND_PIECES: Partial<Record<string, Piece>>;
/** For each piece, all that must be there before it runs. */
declare const PLAYGROUND_NEEDS: Partial<Record<string, string[]>>;

const modules = new Map<string, Module>();

function run(name: string): object {
  const module = modules.get(name) ?? { exports: {} };
  if (!modules.has(name)) {
    modules.set(name, module);
    PLAYGROUND_PIECES[name]?.((path) => run(path.slice('./'.length)), module, load);
  }
  return module.exports;
}

async function load(name: string): Promise<object> {
  await Promise.all(PLAYGROUND_NEEDS[name]?.filter((needed) => !PLAYGROUND_PIECES[needed]).map(fetchPiece) ?? []);
  return run(name);
}

function fetchPiece(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} could not be loaded`));
    document.head.append(element('script', { src, onload, onerror }));
  });
}

run('start.js');
