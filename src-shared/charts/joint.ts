import type { PathResult } from '../../src-engine/path/result';
import { FLOOR, type RatePoint, type RiskCurve } from '../../src-engine/risk/result';
import type { AircraftTotal } from '../../src-engine/aircraft/total';
import type { Member } from '../results/aircraft';
import type { Chart, ChartContext } from './chart';
import { plotChart, type Plot } from './plot';
import {
  crossingMarkers,
  cumulativeRule,
  inspectionRules,
  levelMarks,
  planFootnote,
  riskAxis,
  timeAxis,
} from './risk-frame';
import type { Look } from './series';

export const jointQuantities = ['lambda', 'cumulative'] as const;
export type JointQuantity = (typeof jointQuantities)[number];

interface Named {
  name: string;
  curve: RatePoint[];
  look?: Look;
}

const PART_LOOKS: Look[] = [
  { style: 'dashed', tone: 'secondary' },
  { style: 'dotted', tone: 'secondary' },
  { style: 'dashed' },
  { style: 'dotted' },
];
/** A longer name would push the legend onto the plot. */
const LONGEST_NAME = 18;

function limitsOf({ criteria }: RiskCurve, quantity: JointQuantity, context: ChartContext): Partial<Plot> {
  return quantity === 'lambda' ? levelMarks(criteria, context) : { rules: [cumulativeRule(criteria, context)] };
}

/** A risk that is made of parts, beside them. */
function jointChart(
  subject: 'path' | 'total',
  whole: RiskCurve,
  parts: Named[],
  quantity: JointQuantity,
  context: ChartContext,
): Chart {
  const { t } = context.wording;
  const { criteria } = whole;
  const limits = limitsOf(whole, quantity, context);
  const curves = [{ name: t(`aircraft.series.${subject}`), curve: whole.curve }, ...parts];
  const limit = quantity === 'lambda' ? criteria.levels.D : criteria.cumulative;
  const peak = whole.verdict[quantity].value;
  return plotChart(
    {
      ...limits,
      title: t(`aircraft.charts.${subject}.${quantity}`),
      x: timeAxis([whole], context),
      y: riskAxis(curves, quantity, [limit, Math.max(peak / 1000, 10 * FLOOR)], context),
      series: curves.map(({ name, curve, look }, i) => ({
        name,
        points: curve.map((point) => [point.time, point[quantity]]),
        ...(i === 0 ? { style: 'solid' } : (look ?? PART_LOOKS[(i - 1) % PART_LOOKS.length])),
      })),
      rules: [...(limits.rules ?? []), ...inspectionRules(whole, context)],
      footnote: planFootnote(whole, context),
      markers: crossingMarkers(whole, quantity, context),
    },
    context,
  );
}

/** The whole path beside each section and its bound. A section that has no label goes by its number. */
export function pathChart(path: PathResult, labels: string[], quantity: JointQuantity, context: ChartContext): Chart {
  const parts = path.sections.map(({ curve }, i) => ({
    name: context.wording.t('aircraft.series.section', { section: labels.at(i) || i + 1 }),
    curve,
  }));
  const bound: Named = {
    name: context.wording.t('aircraft.series.bound'),
    curve: path.bound.curve,
    look: { style: 'dashDotted' },
  };
  return jointChart('path', path, [...parts, bound], quantity, context);
}

/** The aircraft's total beside its largest contributors. */
export function totalChart(
  total: AircraftTotal,
  members: Member[],
  quantity: JointQuantity,
  context: ChartContext,
): Chart {
  const parts: Named[] = [];
  for (const { member, curve } of members.length > 1 ? total.contributions : []) {
    const { name } = members[member];
    const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 6)}…${name.slice(-5)}` : name;
    const taken = parts.some((part) => part.name === short);
    if (curve) parts.push({ name: taken ? `${short} (${parts.length + 1})` : short, curve });
  }
  return jointChart('total', total, parts, quantity, context);
}
