import type { Point } from '../input/fields';
import { message, type Message } from '../messages/message';
import { evenSteps } from '../numerics/grid';
import { extent, rSquared } from '../numerics/statistics';
import { plottingPositions, withTails } from './empirical';
import type { Family } from './families';
import { exactValues, type Sample } from './location-scale';
import type { Figure, FitAxis, FitPlot, Interval } from './result';
import type { FitTerm } from './texts';

/** A fitted distribution, on the scale on which it is a location and a scale. */
export interface Fitted {
  family: Family;
  location: number;
  scale: number;
  /** The interval of the value that has this standard score. */
  band: (score: number) => Interval;
  /** Its probability paper. */
  paper: FitTerm;
  /** Where this is logarithmic, the sample holds the logarithms. */
  axis: FitAxis;
}

export interface Diagnostics {
  goodness: Figure[];
  plots: FitPlot[];
  messages: Message[];
}

/** √n times the gap that chance exceeds about once in a hundred fits (Lilliefors), and the least gap that matters. */
const CHANCE_GAP = 1.1;
const TRIVIAL_GAP = 0.02;
const FEW = 10;

/** How well a distribution fits its sample, in figures and in pictures. */
export function diagnose(sample: Sample, { family, location, scale, band, paper, axis }: Fitted): Diagnostics {
  const positions = plottingPositions(sample);
  const cdf = (score: number): number => Math.exp(family.logCdf(score));
  const onPaper = positions.map(({ value, below, above }): Point => [value, family.score(below, above)]);
  const gaps = positions.map(({ value, below }) => Math.abs(below - cdf((value - location) / scale)));
  const poor = gaps.some((gap, i) => gap > TRIVIAL_GAP && gap * Math.sqrt(positions[i].worth) > CHANCE_GAP);
  const measured = exactValues(sample).length;

  const shown = withTails(onPaper);
  const [low, high] = extent(shown.flatMap(([value, score]) => [score, (value - location) / scale]));
  const scores = evenSteps(low - 0.3, high + 0.3, 60);
  const place = (value: number): number => (axis.log ? Math.exp(Math.max(-300, Math.min(300, value))) : value);
  const plot = (title: FitTerm, y: FitTerm, height: (score: number) => number): FitPlot => {
    const curve = (valueAt: (score: number) => number): Point[] =>
      scores.map((score) => [place(valueAt(score)), height(score)]);
    return {
      title,
      x: axis,
      y: { name: y },
      series: [
        { name: 'fitted', style: 'line', points: curve((score) => location + scale * score) },
        { name: 'band', style: 'bound', points: curve((score) => band(score)[0]) },
        { name: 'band', style: 'bound', points: curve((score) => band(score)[1]) },
        { name: 'data', style: 'points', points: shown.map(([value, score]) => [place(value), height(score)]) },
      ],
    };
  };

  return {
    goodness: [
      ...(positions.length > 2 ? [{ name: 'plotR2', value: rSquared(onPaper) } as const] : []),
      { name: 'largestGap', value: extent(gaps)[1] },
    ],
    plots: [plot('distributionPlot', 'cumulative', cdf), plot('probabilityPlot', paper, (score) => score)],
    messages: [
      ...(measured < FEW ? [message('info', 'few-values', { rows: measured }, ['data'])] : []),
      ...(poor ? [message('warning', 'poor-fit', {}, ['data'])] : []),
    ],
  };
}
