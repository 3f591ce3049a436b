import type { IpcMainEvent, WebContents } from 'electron';
import { BRIDGE, BRIDGE_OPENED, type Link } from '../../src-shared/link';
import { isOwnFile } from './lockdown';

/** Hands over a new link each time the window's page has loaded. Only that page's top frame is heard. */
export function onLink(contents: WebContents, listener: (link: Link) => void): void {
  const isOwnPage = ({ senderFrame }: IpcMainEvent): boolean =>
    senderFrame?.parent === null && isOwnFile(senderFrame.url);
  let receiver: ((text: string) => void) | undefined;

  contents.ipc.on(BRIDGE, (event, text: unknown) => {
    if (isOwnPage(event) && typeof text === 'string') receiver?.(text);
  });
  contents.ipc.on(BRIDGE_OPENED, (event) => {
    if (!isOwnPage(event)) return;
    listener({
      send: (text) => {
        if (!contents.isDestroyed()) contents.send(BRIDGE, text);
      },
      listen: (receive) => void (receiver = receive),
    });
  });
}
