import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { startBrowserHost } from '../browser/host';
import { downloadElectron, hasDisplay, installedElectron } from './electron-binary';
import { wording } from './terminal';

/** An Electron that fails sooner than this never showed a window: it lacks a library, or its sandbox. */
const START_UP_MS = 5000;

const { t } = wording;

function onStopSignal(listener: (signal: NodeJS.Signals) => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, listener);
  return () => signals.forEach((signal) => process.off(signal, listener));
}

/** Runs the desktop window until it closes. Answers whether it could start at all. */
async function runInElectron(binary: string, project: string | undefined): Promise<boolean> {
  const args = [join(__dirname, '..', '..')];
  if (project) args.push(`--project=${project}`);
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  // The terminals of some editors set this variable, which would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // One signal closes the window properly and a second kills it, so it must hear Ctrl+C only once: from us.
  // On Windows it hears the console itself, and `kill` would be a kill.
  const detached = process.platform !== 'win32';
  const electron = spawn(binary, args, { stdio: 'inherit', env, detached });
  const startedAt = Date.now();
  const stopForwarding = onStopSignal((signal) => detached && !electron.killed && electron.kill(signal));
  await once(electron, 'exit').catch(() => undefined);
  stopForwarding();

  if (electron.exitCode === 0 || electron.killed) return true;
  if (Date.now() - startedAt < START_UP_MS) return false;
  process.exitCode = 1;
  return true;
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { win32: 'explorer.exe', darwin: 'open' };
  // If no browser opens, the address has been printed.
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function runInBrowser(project: string | undefined): Promise<void> {
  const host = await startBrowserHost(project);
  const stopped = new Promise((stop) => onStopSignal(stop));
  console.error(t('launch.serving', { folder: host.folder }));
  console.log(host.url);
  if (hasDisplay()) openInBrowser(host.url);
  await stopped;
  await host.close();
}

/** Opens the workstation, in Electron if it can be had and otherwise in the browser, and answers when it has closed. */
export async function launch(options: { project?: string; browser: boolean }): Promise<void> {
  const project = options.project && resolve(options.project);
  if (!options.browser && hasDisplay()) {
    const binary = installedElectron() ?? downloadElectron(() => console.error(t('launch.downloading')));
    if (binary && (await runInElectron(binary, project))) return;
    console.error(t(binary ? 'launch.electronFailed' : 'launch.noElectron'));
  } else if (!options.browser) {
    console.error(t('launch.noDisplay'));
  }
  await runInBrowser(project);
}
