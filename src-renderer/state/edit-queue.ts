import { lastOfEach, type Change, type Edit } from '../../src-shared/project/model';

/** Many edits as one, with only the last value of each record: a value that was refused may since have been mended. */
function combine(edits: Edit[]): Edit {
  return { label: edits[edits.length - 1].label, changes: lastOfEach(edits.flatMap(({ changes }) => changes)) };
}

/** Saves edits one at a time and in order. An edit that fails is kept, and goes again with the next. */
export class EditQueue {
  private waiting: Edit[] = [];
  private failed = false;
  private running: Promise<void> | null = null;

  /** `save` answers whether the edit reached the file. */
  constructor(private readonly save: (edit: Edit) => Promise<boolean>) {}

  /** What is not in the file yet, the edit under way included. */
  get unsavedChanges(): Change[] {
    return this.waiting.flatMap(({ changes }) => changes);
  }

  add(edit: Edit): void {
    this.waiting.push(edit);
  }

  /** Answers whether everything is saved. */
  async drain(): Promise<boolean> {
    do {
      this.running ??= this.saveNext().finally(() => (this.running = null));
      await this.running;
    } while (this.waiting.length > 0 && !this.failed);
    return this.waiting.length === 0;
  }

  /** Gives up the edits that could not be saved. */
  clear(): void {
    this.waiting = [];
    this.failed = false;
  }

  private async saveNext(): Promise<void> {
    if (this.waiting.length === 0) return;
    if (this.failed) this.waiting = [combine(this.waiting)];
    const edits = this.waiting;
    this.failed = !(await this.save(edits[0]));
    if (!this.failed) edits.shift();
  }
}
