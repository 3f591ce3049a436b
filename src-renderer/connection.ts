import { createBirpc } from 'birpc';
import type { Message } from '../src-engine/messages/message';
import { callSchemas, type Api, type CallName, type Outcome, type WindowApi } from '../src-shared/api';
import { BRIDGE, callsOver, SOCKET_PATH, TAKEN_OVER, type Link } from '../src-shared/link';
import { notice } from '../src-shared/translation';

const RETRY_MS = 2000;

type Call = (name: CallName, args: unknown[]) => Promise<Outcome<unknown>>;
type Remote = Record<CallName, (...args: unknown[]) => Promise<Outcome<unknown>>>;

function apiOf(call: Call): Api {
  const names = Object.keys(callSchemas) as CallName[];
  return Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => call(name, args)])) as Api;
}

/** What is sent while the socket is still opening waits for it. */
function linkOver(socket: WebSocket): Link {
  return {
    send: (text) => {
      if (socket.readyState === WebSocket.CONNECTING) socket.addEventListener('open', () => socket.send(text));
      else socket.send(text);
    },
    listen: (receive) => socket.addEventListener('message', ({ data }: MessageEvent<string>) => receive(data)),
  };
}

function connectBySocket(window: WindowApi, onLost: () => void): Api {
  const address = new URL(`${SOCKET_PATH}?${crypto.randomUUID()}`, location.href.replace(/^http/, 'ws'));
  let loss: Message | null = null;
  let remote: Remote;

  const api = apiOf(async (name, args) => {
    if (loss) return { ok: false, problems: [loss] };
    return remote[name](...args).catch(() => ({ ok: false, problems: [loss ?? notice('error', 'link-lost')] }));
  });

  async function resume(): Promise<void> {
    loss = null;
    const session = await api.session();
    if (session.ok) window.sessionChanged(session.value);
  }

  function dial(): void {
    const socket = new WebSocket(address);
    const rpc = createBirpc<Remote, WindowApi>(window, callsOver(linkOver(socket)));
    remote = rpc;
    socket.addEventListener('open', () => {
      if (loss) void resume();
    });
    socket.addEventListener('close', ({ code }) => {
      const wasConnected = !loss;
      loss = notice('error', code === TAKEN_OVER ? 'link-taken-over' : 'link-lost');
      rpc.$close();
      if (wasConnected) {
        window.notified(loss);
        onLost();
      }
      // A tab that was taken over stays quiet, or two tabs would take the workstation from each other for ever.
      if (code !== TAKEN_OVER) setTimeout(dial, RETRY_MS);
    });
  }

  dial();
  return api;
}

/**
 * Joins the window to the workstation, in whichever host it runs. While the link is lost every call is refused;
 * when it is back, the window is given the session anew.
 */
export function connect(window: WindowApi, onLost: () => void): Api {
  const bridge = (globalThis as { [BRIDGE]?: Link })[BRIDGE];
  if (!bridge) return connectBySocket(window, onLost);
  const remote = createBirpc<Remote, WindowApi>(window, callsOver(bridge));
  return apiOf((name, args) => remote[name](...args));
}
