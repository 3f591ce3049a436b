import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE, BRIDGE_OPENED, type Link } from '../../src-shared/link';

const link: Link = {
  send: (text) => ipcRenderer.send(BRIDGE, text),
  listen: (receive) => {
    ipcRenderer.on(BRIDGE, (_, text: string) => receive(text));
    ipcRenderer.send(BRIDGE_OPENED);
  },
};

contextBridge.exposeInMainWorld(BRIDGE, link);
