/** How the window and its host talk: calls as JSON text, so that both hosts carry exactly the same values. */
export interface Link {
  send(text: string): void;
  listen(receive: (text: string) => void): void;
}

/** The options of birpc for either end of a link. No call times out: a dialog may stay open for hours. */
export function callsOver(link: Link): {
  post: Link['send'];
  on: Link['listen'];
  serialize: (call: unknown) => string;
  deserialize: (text: string) => unknown;
  timeout: number;
} {
  return {
    post: (text) => link.send(text),
    on: (receive) => link.listen(receive),
    serialize: (call) => JSON.stringify(call),
    deserialize: (text) => JSON.parse(text) as unknown,
    timeout: -1,
  };
}

/** The name of Electron's link: its IPC channel, and the global under which the window finds it. */
export const BRIDGE = 'longeron';
/** The channel on which a page that has just loaded says that it is listening. */
export const BRIDGE_OPENED = 'longeron-opened';

/** The address of the browser host's WebSocket, relative to the page. Its query tells one tab from another. */
export const SOCKET_PATH = 'link';

/** The browser host closes a tab's socket with this code when another tab has taken over. */
export const TAKEN_OVER = 4000;
