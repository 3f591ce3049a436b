import { setTimeout as delay } from 'node:timers/promises';
import { createBirpc, type BirpcReturn } from 'birpc';
import type { Message } from '../src-engine/messages/message';
import type { Api, WindowApi, WorkstationEvents } from '../src-shared/api';
import type { Command } from '../src-shared/commands';
import { callsOver, type Link } from '../src-shared/link';

const FLUSH_LIMIT_MS = 5000;

/** A host's way to its window, which comes and goes: it loads, reloads and crashes. */
export class WindowPort {
  private window: BirpcReturn<WindowApi, Api> | undefined;
  private unheard: Message[] = [];

  /** A window that is not there misses only what its first `session` call will tell it; messages wait for it. */
  readonly events: WorkstationEvents = {
    assessmentsChanged: (assessments) => void this.window?.assessmentsChanged.asEvent(assessments),
    fleetAdvanced: (state) => void this.window?.fleetAdvanced.asEvent(state),
    jobsChanged: (jobs) => void this.window?.jobsChanged.asEvent(jobs),
    sessionChanged: (session) => void this.window?.sessionChanged.asEvent(session),
    notified: (message) => {
      if (this.window) void this.window.notified.asEvent(message);
      else this.unheard.push(message);
    },
  };

  /** Answers the calls of the window at the far end of `link`, in place of the one before it. */
  attach(link: Link, api: Api): void {
    this.detach();
    // Text that is not JSON is dropped.
    this.window = createBirpc<WindowApi, Api>(api, {
      ...callsOver(link),
      onGeneralError: (error) => error instanceof SyntaxError,
    });
    for (const message of this.unheard.splice(0)) this.events.notified(message);
  }

  detach(): void {
    this.window?.$close();
    this.window = undefined;
  }

  runCommand(command: Command): void {
    void this.window?.runCommand.asEvent(command);
  }

  /** A window that goes away has dismissed its dialog. */
  async pickFiles(request: Parameters<WindowApi['pickFiles']>[0]): Promise<string[] | null> {
    return (await this.window?.pickFiles(request).catch(() => null)) ?? null;
  }

  /** Asks the window to save all that was typed. Answers `false` if it cannot, or if it hangs. */
  flush(): Promise<boolean> {
    const saved = Promise.resolve(this.window?.flush()).then(
      () => true,
      () => false,
    );
    return Promise.race([saved, delay(FLUSH_LIMIT_MS, false, { ref: false })]);
  }
}
