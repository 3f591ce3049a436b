import { app } from 'electron';
import { startEnginesWith } from '../cli/engine';
import { execute, explain } from '../cli/execute';
import { createProgram } from '../cli/program';
import { startEngine } from './engine';

const INTERRUPTED = 130;

const drained = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));

/** Runs a command with no window, and ends the program. A package cannot act as Node, so it cannot fork the engine. */
export async function runCommandLine(words: string[]): Promise<void> {
  // Electron would show the one in a dialog, and take the other, a signal, for a successful end.
  process.on('uncaughtException', (error) => app.exit(explain(error)));
  app.on('before-quit', () => app.exit(INTERRUPTED));

  app.dock?.hide();
  startEnginesWith(startEngine);
  await execute(createProgram({ opensWorkstation: false }), words);
  await Promise.all([process.stdout, process.stderr].map(drained));
  app.exit(Number(process.exitCode ?? 0));
}
