// The worker that holds the compiler, so that no program is too large to type in.
import type { Answer, CompilerReply, CompilerRequest, Question, Service } from '../protocol.js';
import { createServices } from './services.js';

/** The compiler's own limits on nesting are set for Node, whose stack is larger than a worker's. */
const TOO_DEEP = 'it nests too deeply for a browser. The transpile command has more room.';

const services: { [S in Service]: (question: Question<S>) => Answer<S> } = createServices();

function reply<S extends Service>({ service, question }: CompilerRequest<S>): CompilerReply {
  try {
    return { answer: services[service](question) };
  } catch (error) {
    const overflowed = /call stack size|too much recursion/.test(String(error));
    return { failure: overflowed ? TOO_DEEP : String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<CompilerRequest>) => postMessage(reply(data)));
