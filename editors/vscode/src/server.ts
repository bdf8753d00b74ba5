// Starts the language server, which gives every editing feature.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { LANGUAGE_IDS, transpile } from './transpile.js';

let client: LanguageClient | undefined;

export async function startServer(context: vscode.ExtensionContext): Promise<void> {
  const { command, args, env } = transpile(context, 'lsp');
  client = new LanguageClient(
    'lectern',
    'Lectern',
    { command, args, options: { env: { ...process.env, ...env } } },
    {
      documentSelector: LANGUAGE_IDS.map((language) => ({ language })),
      middleware: { handleDiagnostics: (uri, diagnostics, next) => next(uri, canBeEdited(uri) ? diagnostics : []) },
      initializationOptions: () => ({
        modules: vscode.workspace.getConfiguration('lectern').get('modules'),
        hasGrammar: true,
      }),
    },
  );
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('lectern.modules')) return client?.restart();
      return undefined;
    }),
  );
  await client.start();
}

/** An old version, such as the left side of a Git diff, has hovers and definitions, but no problems to mend. */
function canBeEdited({ scheme }: vscode.Uri): boolean {
  return scheme === 'file' || scheme === 'untitled' || vscode.workspace.fs.isWritableFileSystem(scheme) === true;
}

export async function stopServer(): Promise<void> {
  await client?.stop();
}
