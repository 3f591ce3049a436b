/* The built product in processes of its own, run by an ordinary user: root ignores file modes. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, linkSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { createBirpc } from 'birpc';
import { afterAll, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import type { Message } from '../../../src-engine/messages/message';
import { createProject } from '../../../src-main/project/create';
import type { Api, Session } from '../../../src-shared/api';
import { callsOver, SOCKET_PATH } from '../../../src-shared/link';
import { scratchFolder } from '../scratch';

const checkout = resolve(import.meta.dirname, '../../..');
const isRoot = process.getuid?.() === 0;
const NOBODY = { uid: 65534, gid: 65534 };

export const analystName = () =>
  isRoot ? spawnSync('id', ['-nu', String(NOBODY.uid)], { encoding: 'utf8' }).stdout.trim() : userInfo().username;

let staged: string | undefined;
afterAll(() => staged && rmSync(staged, { recursive: true, force: true }));

/** Root's checkout and root's Node may be closed to others, so these get copies. */
function program() {
  if (!isRoot) return { node: process.execPath, cli: join(checkout, 'dist/node/cli.cjs'), user: {} };
  if (!staged) {
    staged = mkdtempSync(join(tmpdir(), 'longeron-'));
    chmodSync(staged, 0o755);
    for (const part of ['dist/node', 'node_modules/better-sqlite3']) {
      cpSync(realpathSync(join(checkout, part)), join(staged, part), { recursive: true });
    }
    try {
      linkSync(process.execPath, join(staged, 'node'));
    } catch {
      cpSync(process.execPath, join(staged, 'node'));
    }
  }
  return { node: join(staged, 'node'), cli: join(staged, 'dist/node/cli.cjs'), user: NOBODY };
}

function sharedFolder() {
  const folder = realpathSync(scratchFolder());
  chmodSync(folder, 0o777);
  return folder;
}

/** A new project that anyone may write to, as on a share. */
export function sharedProject(folder = sharedFolder()) {
  const path = join(folder, 'Trainer.longeron');
  createProject(path);
  chmodSync(path, 0o666);
  return { folder, path };
}

/** An analyst with a data folder of their own, who works in `cwd`. */
export function analystIn(cwd: string) {
  const { node, cli, user } = program();
  const data = sharedFolder();
  const options = { ...user, cwd, env: { ...process.env, LONGERON_DATA: data, DISPLAY: '', WAYLAND_DISPLAY: '' } };

  /** The workstation, with the test in the place of its window. */
  async function open(project: string) {
    const child = spawn(node, [cli, '--browser'], { ...options, stdio: ['ignore', 'pipe', 'ignore'] });
    const ended = once(child, 'close');
    const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended);
    onTestFinished(async () => void (await stop()));
    const [address] = await once(createInterface(child.stdout), 'line');
    const socket = new WebSocket(new URL(SOCKET_PATH, address.replace('http', 'ws')), {
      origin: new URL(address).origin,
    });
    socket.on('error', () => undefined);
    await once(socket, 'open');

    const told = { messages: [] as Message[], sessions: [] as Session[] };
    let chosen = project;
    const window = {
      notified: (message: Message) => void told.messages.push(message),
      sessionChanged: (session: Session) => void told.sessions.push(session),
      assessmentsChanged: () => undefined,
      fleetAdvanced: () => undefined,
      jobsChanged: () => undefined,
      flush: () => undefined,
      pickFiles: () => [chosen],
    };
    const link = callsOver({
      send: (text) => socket.send(text),
      listen: (receive) => socket.on('message', (text) => receive(String(text))),
    });
    const api = createBirpc<Api>(window, link) as unknown as Api;
    const opening = await api.openProject();
    return { api, opening, told, stop, pid: child.pid!, choose: (name: string) => (chosen = name) };
  }

  const run = (command: string, ...words: string[]) => spawnSync(command, words, { ...options, encoding: 'utf8' });
  return { data, open, run, longeron: (...words: string[]) => run(node, cli, ...words) };
}
