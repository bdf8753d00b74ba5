// The language server. Its library turns a handler's exception into an error reply, so no request can end it.
import { createConnection } from 'vscode-languageserver/node';
import { answerRequests, CAPABILITIES } from './requests.js';
import { Session } from './session.js';

declare const LECTERN_VERSION: string;

/** Serves one editor, and ends the process when that says so or goes away. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const connection = createConnection(input, output);
  const session = new Session(connection);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    session.client = capabilities?.textDocument ?? {};
    session.options = initializationOptions ?? {};
    return { capabilities: CAPABILITIES, serverInfo: { name: 'lectern', version: LECTERN_VERSION } };
  });
  answerRequests(connection, session);
  connection.listen();
}
