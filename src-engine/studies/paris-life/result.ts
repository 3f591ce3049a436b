import type { Level } from '../../fracture/spectrum-levels';
import type { Point } from '../../input/fields';
import type { Units } from '../../input/units';
import type { Message } from '../../messages/message';

export type LifeModel = 'paper' | 'firstPassage';

/** A level, with its share of the crack's growth. */
export interface WeighedLevel extends Level {
  share: number;
}

export interface LifePoint {
  time: number;
  /** `null` past the blow-up. */
  meanSize: number | null;
  sizeSd: number | null;
  /** The paper's Q, and its derivative per hour. */
  risk: number;
  density: number;
  firstPassageRisk: number;
  firstPassageDensity: number;
}

export interface ParisSummary {
  kind: 'paris-life';
  /** When the mean crack reaches the limit. */
  meanLife: number;
  allowedRisk: number;
  /** The shorter of the two lives at the allowed risk, and whose it is. */
  safeLife: number;
  governing: LifeModel;
}

export interface ParisResult extends ParisSummary {
  units: Units;
  limitSize: number;
  cyclesPerHour: number;
  omega: number;
  /** `null` for m ≤ 2. */
  blowUpTime: number | null;
  /** `sd` is the size's sd at the mean life over the growth rate there. `totalMass` is the most that Q reaches. */
  paper: { life: number; sd: number; totalMass: number; peakTime: number | null };
  firstPassage: { life: number; mean: number; sd: number };
  series: LifePoint[];
  /** Close enough to draw, over the rise of both risks. */
  rise: LifePoint[];
  /** The mean crack up to the limit, and the band that holds 95 % of the paper's sizes. */
  crack: Record<'mean' | 'low' | 'high', Point[]>;
  /** K/σ at the sizes of `crack.mean`. */
  geometry: Point[];
  sizeDensity: { time: number; points: Point[] } | null;
  spectrum: WeighedLevel[];
  messages: Message[];
}

export interface ParisPictures {
  spectrum?: WeighedLevel[];
  /** Size against the growth per cycle under the largest range, both in the case's unit of length. */
  law?: Point[];
}
