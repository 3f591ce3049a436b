import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { Session } from '../../src-shared/api';
import { preferencesSchema, type Preferences } from '../../src-shared/preferences';
import { writeAtomically } from '../files/atomic-write';

const MAX_RECENT = 10;

const recentSchema = z.array(z.object({ path: z.string(), aircraftType: z.string(), openedAt: z.string() }));
const defaultPreferences: Preferences = { theme: 'system', language: 'system' };

/** A small JSON file of conveniences. One that cannot be read or written never stands in the analyst's way. */
class KeptValue<T> {
  private unsaved: T | undefined;

  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<T>,
    private readonly fallback: T,
  ) {}

  get(): T {
    try {
      return this.unsaved ?? this.schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return this.fallback;
    }
  }

  set(value: T): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeAtomically(this.path, JSON.stringify(value, null, 2), { replace: true });
      this.unsaved = undefined;
    } catch {
      this.unsaved = value;
    }
  }
}

/** What the workstation remembers of its user, outside any project. */
export class UserData {
  readonly preferences: KeptValue<Preferences>;
  readonly recent: KeptValue<Session['recent']>;

  constructor(folder: string) {
    this.preferences = new KeptValue(join(folder, 'preferences.json'), preferencesSchema, defaultPreferences);
    this.recent = new KeptValue(join(folder, 'recent-projects.json'), recentSchema, []);
  }

  /** Puts a project at the head of the recent list. */
  noteOpened(path: string, aircraftType: string): void {
    const others = this.recent.get().filter((entry) => entry.path !== path);
    this.recent.set([{ path, aircraftType, openedAt: new Date().toISOString() }, ...others].slice(0, MAX_RECENT));
  }
}
