import { sizeFactor, stressFactor } from '../input/column-units';
import { refuse } from '../messages/message';
import type { Progress } from '../progress';
import { Column, completeRows, optionalColumn, type Selection } from './columns';
import { diagnose } from './diagnostics';
import { exponentiated } from './estimate';
import { largestExtreme, normalFamily, smallestExtreme, type Family } from './families';
import { exactValues, fitLinearModel, type ModelFit, type Sample } from './location-scale';
import type { Figure, FitAxis, Interval, ModelResult } from './result';
import type { FitOf } from './schema';
import type { FitTerm } from './texts';

interface Shape {
  family: Family;
  paper: FitTerm;
  /** Whether it is the logarithm that has a location and a scale. */
  log: boolean;
  describe: (fit: ModelFit) => Pick<ModelResult, 'distribution' | 'parameters' | 'inputs'>;
}

const logScale = ({ scale }: { scale: number }): number => Math.log(scale);

const shapes = {
  weibull: {
    family: smallestExtreme,
    paper: 'weibullScore',
    log: true,
    describe: ({ estimate }) => {
      const shape = exponentiated(estimate((model) => -logScale(model)));
      const scale = exponentiated(estimate(({ location }) => location));
      const distribution = { type: 'weibull', shape: shape.value, scale: scale.value } as const;
      const parameters: Figure[] = [
        { name: 'shape', ...shape },
        { name: 'scale', measure: 'length', ...scale },
      ];
      return { distribution, parameters, inputs: { initialFlaw: distribution } };
    },
  },
  lognormal: {
    family: normalFamily,
    paper: 'normalScore',
    log: true,
    describe: ({ estimate }) => {
      const [mu, sigma] = [estimate(({ location }) => location), exponentiated(estimate(logScale))];
      const distribution = { type: 'lognormal', mu: mu.value, sigma: sigma.value } as const;
      const parameters: Figure[] = [
        { name: 'mu', ...mu },
        { name: 'sigma', ...sigma },
      ];
      return { distribution, parameters, inputs: { initialFlaw: distribution } };
    },
  },
  gumbel: {
    family: largestExtreme,
    paper: 'gumbelScore',
    log: false,
    describe: ({ estimate }) => {
      const [location, scale] = [estimate((model) => model.location), exponentiated(estimate(logScale))];
      const distribution = { type: 'gumbel', location: location.value, scale: scale.value } as const;
      const parameters: Figure[] = [
        { name: 'location', measure: 'stress', ...location },
        { name: 'scale', measure: 'stress', ...scale },
      ];
      return { distribution, parameters, inputs: location.value > 0 ? { maxStress: distribution } : {} };
    },
  },
} satisfies Record<string, Shape>;

/** Fits a distribution by maximum likelihood to the values of the selected rows. */
export function fitDistribution(
  type: keyof typeof shapes,
  { values, knowledge }: Sample,
  { leftOut, messages }: Selection,
  axis: FitAxis,
  progress: Progress,
): ModelResult {
  const { family, paper, log, describe } = shapes[type];
  const sample = { values: log ? values.map(Math.log) : values, knowledge };
  const fit = fitLinearModel(family, sample, progress);
  const band = (score: number): Interval => fit.estimate(({ location, scale }) => location + scale * score).interval;
  const diagnostics = diagnose(sample, { ...fit.model, family, paper, band, axis: { ...axis, log } });
  const described = describe(fit);
  return {
    rows: { used: values.length, censored: values.length - exactValues(sample).length, leftOut },
    ...described,
    intervals: Object.fromEntries(
      described.parameters.flatMap(({ name, interval }) => (interval ? [[name, interval]] : [])),
    ),
    ...diagnostics,
    messages: [...messages, ...diagnostics.messages],
  };
}

export function fitSizes(fit: FitOf<'weibull' | 'lognormal'>, progress: Progress): ModelResult {
  const column = new Column(fit.data, fit.column, 'column');
  const censored = optionalColumn(fit.data, fit.censored, 'censored');
  const selection = completeRows([column, censored], 2);
  const factor = sizeFactor(fit.sizeUnit, fit.units);
  const sample: Sample = {
    values: selection.rows.map((row) => factor * column.positive(row)),
    knowledge: selection.rows.map((row) => (censored?.flag(row) ? 'at-least' : 'exact')),
  };
  return fitDistribution(fit.model, sample, selection, { name: { column: column.name }, measure: 'length' }, progress);
}

/** The values, of which those up to the threshold count only as "not above it". */
export function censoredBelow(values: number[], above = -Infinity): Sample {
  const sample: Sample = {
    values: values.map((value) => Math.max(value, above)),
    knowledge: values.map((value) => (value > above ? 'exact' : 'at-most')),
  };
  const rows = exactValues(sample).length;
  return rows < 2 ? refuse('too-few-above', { rows, above }, ['above']) : sample;
}

export function fitGumbel(fit: FitOf<'gumbel'>, progress: Progress): ModelResult {
  const column = new Column(fit.data, fit.column, 'column');
  const selection = completeRows([column], 2);
  const factor = stressFactor('stress', fit.stressUnit, fit.units);
  const { values, knowledge } = censoredBelow(
    selection.rows.map((row) => column.number(row)),
    fit.above,
  );
  const sample = { values: values.map((value) => factor * value), knowledge };
  return fitDistribution('gumbel', sample, selection, { name: { column: column.name }, measure: 'stress' }, progress);
}
