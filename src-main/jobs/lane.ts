import type { Progress } from '../../src-engine/progress';
import { EngineDied } from './engine/engine';

/** Enough to keep the engine's workers busy, and few enough that another job or a change of mind does not wait. */
const WIDTH = 4;

/** The pieces of one job. They take turns, a few at a time, and add up to one progress. */
export class Lane {
  private readonly waiting: (() => void)[] = [];
  private underWay = 0;
  private pieces = 0;
  private done = 0;
  private death: EngineDied | undefined;

  constructor(
    private readonly onProgress: Progress,
    private readonly onEmpty: () => void,
  ) {}

  /** A piece that answers `null` was given up, and leaves the count. One that is `urgent` waits for no turn. */
  async add<T>(work: (onProgress: Progress) => Promise<T | null>, urgent = false): Promise<T | null> {
    let own = 0;
    const advance = (share: number): void => {
      [this.done, own] = [this.done + share - own, share];
      if (this.pieces > 0) this.onProgress(Math.min(1, this.done / this.pieces));
    };
    let givenUp = false;
    this.pieces++;
    if (urgent || this.underWay < WIDTH) this.underWay++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      // Were the rest to go on, an engine that cannot live would be started once for every few pieces.
      if (this.death) throw this.death;
      const answer = await work(advance);
      givenUp = answer === null;
      return answer;
    } catch (error) {
      if (error instanceof EngineDied) this.death = error;
      throw error;
    } finally {
      if (givenUp) this.pieces--;
      advance(givenUp ? 0 : 1);
      const next = this.underWay <= WIDTH && this.waiting.shift();
      if (next) next();
      else if (--this.underWay === 0) this.onEmpty();
    }
  }
}
