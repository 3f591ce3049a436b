import type { FileRequest, WorkstationEvents } from '../src-shared/api';

/** A running engine, whichever way its host started it. */
export interface EngineProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** Called once, whether the process ended, was killed or could not start. */
  onExit(listener: () => void): void;
  kill(): void;
}

/** All that the workstation needs of what it runs in. */
export interface Host {
  /** Whether the host draws the menu bar. */
  nativeMenus: boolean;
  /** The system's or the browser's, as `pl-PL`. */
  locale(): string;
  /** Holds the preferences and the recent list. */
  dataFolder: string;
  /** Where the analyst's copy of the example is made. */
  exampleFolder: string;
  /** Absolute paths, or `null` if dismissed. A `save` dialog has asked before it names a file that exists. */
  chooseFiles(request: FileRequest): Promise<string[] | null>;
  /** Whether the workstation may touch this file. */
  allows(path: string): boolean;
  /** `script` is the absolute path of the engine process's bundle. */
  startEngine(script: string): EngineProcess;
  events: WorkstationEvents;
}
