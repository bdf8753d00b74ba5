// The worker that holds the compiler, so that no program is too large to type in.
import type { Answer, CompilerReply, CompilerRequest, Question, Service } from '../protocol.js';
import { createServices } from './services.js';

const services: { [S in Service]: (question: Question<S>) => Answer<S> } = createServices();

function reply<S extends Service>({ service, question }: CompilerRequest<S>): CompilerReply {
  try {
    return { answer: services[service](question) };
  } catch (error) {
    return { failure: String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<CompilerRequest>) => postMessage(reply(data)));
