// Which messages the server takes: none before `initialize` or after `shutdown`, but for `exit`.

import type { ResponseMessage } from 'vscode-languageserver/node';
import { ErrorCodes, Message, type MessageStrategy, type MessageWriter } from 'vscode-languageserver/node';

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: 'the first request must be `initialize`' },
  serving: { code: ErrorCodes.InvalidRequest, message: 'the server has already been initialized' },
  down: { code: ErrorCodes.InvalidRequest, message: 'the server has been shut down' },
};

/** A request that is out of turn gets its error, and a notification is dropped. */
export function lifecycle(writer: MessageWriter): MessageStrategy {
  let state: keyof typeof REFUSALS = 'new';
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && state !== 'serving' && message.method !== 'exit') return;
      if (!Message.isRequest(message)) return next(message);
      if (state !== (message.method === 'initialize' ? 'new' : 'serving')) {
        const refusal: ResponseMessage = { jsonrpc: message.jsonrpc, id: message.id, error: REFUSALS[state] };
        return writer.write(refusal);
      }
      state = message.method === 'shutdown' ? 'down' : 'serving';
      return next(message);
    },
  };
}
