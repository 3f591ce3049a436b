import { EDGE_CRACK_REACH, edgeCrackBeta } from '../../src-engine/fracture/handbook';
import type { Draft } from '../../src-engine/input/draft';
import { gaussRule, integrate } from '../../src-engine/numerics/gauss';
import { evenSteps } from '../../src-engine/numerics/grid';
import { syntheticLife } from './life';

const LONGERON_PAPER =
  'Woch, “Reliability analysis of the PZL-130 Orlik TC-II aircraft structural component under real operating conditions”';
const SPAR_PAPER = 'Woch, Kurdelski and Matyjewski, “Niezawodność w punktach struktury nośnej statków powietrznych”';

export const exampleAircraftType = 'PZL-130 Orlik TC-II (example)';
export const exampleDescription =
  'The two control points that Woch and her co-authors publish. The flaw, stress and toughness distributions, the ' +
  'flight length and each section’s width and first crack size are theirs. The growth and K/σ curves are ' +
  'illustrative, so these are not the Orlik’s results. A third, invented control point shows the way from synthetic ' +
  'records through fits to a risk curve, and a fourth has a synthetic life. The squadron and its logs are ' +
  'synthetic too, and so is a fifth control point, at which it has found two cracks.';

/** Those that the squadron's record refers to. */
export const pointNames = { sparCap: 'Wing spar cap', lug: 'Wing lug' };
export const EDDY_CURRENT = 'Eddy current POD';

interface Plate {
  /** In mm. */
  width: number;
  firstSize: number;
  /** Invented: the hours from the first size to 70 % of the width. */
  growthTime: number;
}

/** Its width and first size are published. */
interface Section extends Plate {
  section: string;
  serviceLife: number;
}

const rounded = (value: number): number => Number(value.toPrecision(6));

/** An edge crack in a plate of the section's width, growing by Paris's law with an exponent of 3. */
function illustrativeCurves(
  { width, firstSize, growthTime }: Plate,
  plateName = 'a plate of the published width',
): { growth: Draft; geometry: Draft } {
  const factorAt = (size: number): number => Math.sqrt((Math.PI * size) / 1000) * edgeCrackBeta(size / width);
  const sizes = evenSteps(Math.log(firstSize), Math.log(EDGE_CRACK_REACH * width), 40).map(Math.exp);
  const ages = [0];
  for (let i = 1; i < sizes.length; i++) {
    ages.push(ages[i - 1] + integrate((size) => factorAt(size) ** -3, sizes[i - 1], sizes[i], gaussRule(4)));
  }
  const hoursPerAge = growthTime / ages[ages.length - 1];
  const plate = `An edge crack in ${plateName}, ${width} mm`;
  return {
    growth: {
      points: sizes.map((size, i) => [rounded(ages[i] * hoursPerAge), rounded(size)]),
      source: { status: 'illustrative', note: `${plate}, with an invented growth time of ${growthTime} h.` },
    },
    geometry: {
      points: sizes.map((size) => [rounded(size), rounded(factorAt(size))]),
      source: { status: 'illustrative', note: `${plate}.` },
    },
  };
}

const initialFlaw = {
  type: 'weibull',
  shape: 1.1204,
  scale: 0.0891,
  source: { dataset: 'Equivalent initial flaw size', note: `From ${LONGERON_PAPER}.` },
};

function controlPoint(name: string, description: string, toughness: Draft, sections: Section[]): Draft[] {
  return sections.map((section) => ({
    kind: 'risk',
    controlPoint: name,
    section: section.section,
    description,
    units: { length: 'mm', stress: 'MPa' },
    flightHours: rounded(43 / 60),
    serviceLife: section.serviceLife,
    initialFlaw,
    toughness,
    maxStress: {
      type: 'gumbel',
      location: 71.9,
      scale: 8.6,
      source: { dataset: 'Orlik peak stress', note: `Fitted to over 40,000 recorded flights. From ${LONGERON_PAPER}.` },
    },
    ...illustrativeCurves(section),
  }));
}

/** Self-contained cases. Inputs that name the same dataset share it in the project. */
export const publishedSections: Draft[] = [
  ...controlPoint(
    'Canopy longeron',
    'The upper left canopy longeron at the cut-out for the middle lock, 2024-T351. The crack crosses a hole, so it has two sections; the clock of b starts when a fails.',
    {
      type: 'normal',
      mean: 36.7,
      sd: 4.29,
      samples: 5,
      source: { dataset: '2024-T351 flat specimens, L-T', note: `Five specimens. From ${LONGERON_PAPER}.` },
    },
    [
      { section: 'a', width: 48.57, firstSize: 1.43, growthTime: 3000, serviceLife: 6000 },
      { section: 'b', width: 62.83, firstSize: 1.43, growthTime: 2000, serviceLife: 3000 },
    ],
  ),
  ...controlPoint(
    pointNames.sparCap,
    'The spar cap between ribs 5 and 6, 2024-T351. The crack crosses a hole, so it has two sections; the clock of b starts when a fails.',
    {
      type: 'normal',
      mean: 36.75,
      sd: 0.247,
      source: { dataset: '2024-T351 round compact specimens, L-T', note: `From ${SPAR_PAPER}.` },
    },
    [
      { section: 'a', width: 17.31, firstSize: 0.6, growthTime: 14_000, serviceLife: 10_000 },
      { section: 'b', width: 29.15, firstSize: 0.61, growthTime: 11_000, serviceLife: 10_000 },
    ],
  ),
];

const inventedPod = (dataset: string, median: number): Draft => ({
  type: 'lognormal',
  median,
  sigma: 0.45,
  source: { dataset, status: 'illustrative', note: 'Invented, as are the costs that go with it.' },
});
const costs = (inspection: number): Draft => ({ inspection, repair: 5000, failure: 10_000_000 });
const eddyCurrent = { pod: inventedPod(EDDY_CURRENT, 1.2), probability: 0.98, costs: costs(400) };

/** It lacks its peak stress, flight length and toughness, which it takes from the example's fits. */
export const fittedControlPoint: Draft = {
  kind: 'risk',
  controlPoint: 'Frame flange',
  description:
    'An invented location. Its peak stress, flight length and toughness are fitted to synthetic records: change those, and it goes stale.',
  units: { length: 'mm', stress: 'MPa' },
  serviceLife: 8000,
  initialFlaw,
  ...illustrativeCurves({ width: 30, firstSize: 0.8, growthTime: 7000 }, 'a plate of an invented width'),
  plan: { limit: 1e-7, step: 50, ...eddyCurrent },
  planOptions: [
    { name: 'Eddy current', ...eddyCurrent },
    { name: 'Dye penetrant', pod: inventedPod('Dye penetrant POD', 3), probability: 0.98, costs: costs(250) },
    { name: 'Visual', pod: inventedPod('Visual POD', 12), costs: costs(50) },
  ],
  crackSizes: {},
};

const holeCurves = (growthTime: number): ReturnType<typeof illustrativeCurves> =>
  illustrativeCurves({ width: 30, firstSize: 0.8, growthTime }, 'a plate of an invented width');
const synthetic = { status: 'synthetic', note: 'Invented.' };

/** Its record is one aircraft's, so it is left out of the totals and the fleet. */
export const livedControlPoint: Draft = {
  kind: 'risk',
  controlPoint: 'Fastener hole',
  leftOut: true,
  description:
    'An invented location with a synthetic life: harder flying, a clear inspection, a g limit, repairs by size and cold working.',
  units: { length: 'mm', stress: 'MPa' },
  flightHours: 0.75,
  serviceLife: 8000,
  initialFlaw: { type: 'weibull', shape: 1.1204, scale: 0.0891, source: synthetic },
  toughness: { type: 'normal', mean: 36, sd: 3, source: synthetic },
  maxStress: { type: 'gumbel', location: 70, scale: 8, source: synthetic },
  ...holeCurves(4500),
  ...syntheticLife({ type: 'lognormal', median: 1.2, sigma: 0.45, source: synthetic }, holeCurves(9000).growth),
};

/** The squadron inspects it, and learns its growth speed from what it finds. */
export const trackedControlPoint: Draft = {
  kind: 'risk',
  controlPoint: pointNames.lug,
  description:
    'An invented location with a programme of inspections. Its growth speed is uncertain, so the fleet learns from what they find.',
  units: { length: 'mm', stress: 'MPa' },
  flightHours: rounded(43 / 60),
  serviceLife: 6250,
  initialFlaw: { type: 'weibull', shape: 1.1204, scale: 0.2, source: synthetic },
  toughness: { type: 'normal', mean: 36, sd: 1.5, source: synthetic },
  maxStress: { type: 'gumbel', location: 70, scale: 8, source: synthetic },
  ...holeCurves(9000),
  growthUncertainty: 0.25,
  inspections: [1500, 2250, 3000, 3750, 4500, 5250].map((time) => ({ time, pod: eddyCurrent.pod })),
};
