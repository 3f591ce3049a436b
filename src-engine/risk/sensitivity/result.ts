import type { Point } from '../../input/fields';
import type { Message } from '../../messages/message';
import type { DensityPicture, FlawPicture } from '../result';
import type { Parameter } from './parameters';

/** What a case comes to within its service life. */
export interface Outcome {
  /** The highest λ. */
  peak: number;
  /** F at the end. */
  cumulative: number;
  /** When any criterion's limit is first reached, or `null` if none is. */
  crossing: number | null;
}

/** One curve of Woch's study, with the distribution that gives it. */
export interface Variant<Picture> extends Outcome {
  /** By which the parameter is multiplied. */
  factor: number;
  picture: Picture;
  /** λ against time. */
  curve: Point[];
}

/** An end is `null` where the varied case cannot be computed. A message then says so. */
export interface Ends<End> {
  low: End | null;
  high: End | null;
}

export interface Influence extends Ends<Outcome> {
  parameter: Parameter;
  /** The highest peak over the lowest, among the two ends and the case as given. */
  riskRatio: number;
  /** The hours from the earliest crossing to the latest. A limit that is not reached counts as the service life. */
  timeSpan: number;
}

export interface Sensitivity {
  share: number;
  /** The case as given, solved as the varied ones are. */
  base: Outcome & { curve: Point[] };
  toughness: {
    mean: number;
    sd: number;
    /** The number of specimens that the ends' 90 % intervals rest on; `null` where they are ± `share` instead. */
    samples: number | null;
    picture: DensityPicture;
    toughnessMean: Ends<Variant<DensityPicture>>;
    toughnessSd: Ends<Variant<DensityPicture>>;
  };
  flaw: { picture: FlawPicture; flawScale: Ends<Variant<FlawPicture>>; flawShape: Ends<Variant<FlawPicture>> };
  /** Every input at ± `share`, the one that moves the risk furthest first. */
  tornado: Influence[];
  messages: Message[];
}
