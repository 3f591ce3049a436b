import { dirname, join } from 'node:path';
import type { WebSocket } from 'ws';
import { InputError } from '../../src-engine/messages/message';
import { TAKEN_OVER, type Link } from '../../src-shared/link';
import { isWithin } from '../confinement';
import { dataFolder } from '../data-folder';
import { forkEngine } from '../jobs/engine/fork';
import { WindowPort } from '../window-port';
import { createWorkstation } from '../workstation';
import { chooseInFolder } from './folder-dialog';
import { serveWindow } from './server';

export interface BrowserHost {
  url: string;
  /** The one folder whose files the page can reach. */
  folder: string;
  /** Takes what the page still holds, closes the project and stops serving. */
  close(): Promise<void>;
}

function linkOver(socket: WebSocket): Link {
  return {
    send: (text) => socket.send(text),
    listen: (receive) => {
      socket.on('message', (data: Buffer) => receive(data.toString()));
      socket.resume();
    },
  };
}

/** Serves the workstation to one tab at a time, within the project's folder or else the current one. */
export async function startBrowserHost(project?: string): Promise<BrowserHost> {
  const folder = project ? dirname(project) : process.cwd();
  const port = new WindowPort();
  let locale = '';
  const workstation = createWorkstation({
    nativeMenus: false,
    locale: () => locale,
    dataFolder: dataFolder(),
    exampleFolder: folder,
    chooseFiles: (request) => chooseInFolder(folder, request, (offer) => port.pickFiles(offer)),
    allows: (path) => isWithin(folder, path),
    startEngine: forkEngine,
    events: port.events,
  });
  const opened = project ? await workstation.openPath(project) : undefined;
  if (opened?.ok === false) throw new InputError(opened.problems);

  let tab: WebSocket | undefined;
  const addressesSeen: (string | undefined)[] = [];
  let handover = Promise.resolve();

  /** The newest tab takes over, once the one before it has saved what was typed there. */
  async function handTo(socket: WebSocket): Promise<void> {
    await port.flush();
    if (socket.readyState !== socket.OPEN) return;
    tab?.close(TAKEN_OVER);
    tab = socket;
    port.attach(linkOver(socket), workstation.api);
  }

  const server = await serveWindow(join(__dirname, '..', 'window'), (socket, { url, headers }) => {
    socket.on('error', () => socket.terminate());
    // A tab that comes back after another has been here holds a project that is out of date.
    if (addressesSeen.includes(url) && addressesSeen.at(-1) !== url) {
      socket.close(TAKEN_OVER);
      return;
    }
    addressesSeen.push(url);
    locale = headers['accept-language'] ?? '';
    socket.pause();
    socket.on('close', () => {
      if (tab === socket) port.detach();
    });
    handover = handover.then(() => handTo(socket));
  });

  return {
    url: server.url,
    folder,
    close: async () => {
      await port.flush();
      server.close();
      await workstation.close();
    },
  };
}
