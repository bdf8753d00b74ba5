// The language server. Its library turns a handler's exception into an error reply, so no request can end it.
import { createConnection, type MessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { lifecycle } from './lifecycle.js';
import { answerRequests, capabilitiesFor } from './requests.js';
import { Session } from './session.js';

declare const LECTERN_VERSION: string;

/** Serves one editor, and ends the process when that says so or goes away. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const writer = new StreamMessageWriter(output);
  // Only when it is given the stream itself does the library end the process with its input.
  const connection = createConnection(input as unknown as MessageReader, writer, {
    messageStrategy: lifecycle(writer),
  });
  const session = new Session(connection);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    session.client = capabilities?.textDocument ?? {};
    session.appliesEdits = capabilities?.workspace?.applyEdit === true;
    session.options = initializationOptions ?? {};
    return { capabilities: capabilitiesFor(session), serverInfo: { name: 'lectern', version: LECTERN_VERSION } };
  });
  answerRequests(connection, session);
  connection.listen();
}
