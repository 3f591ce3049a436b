import { defaultFleetSettings } from '../../../src-engine/fleet/logs';
import { criteriaSchema } from '../../../src-engine/risk/criteria';
import { controlPointsOf } from '../../../src-shared/project/control-points';
import { fleetOf } from '../../../src-shared/project/model';
import { learns } from '../../../src-shared/results/fleet/findings';
import type { Wording } from '../../../src-shared/translation';
import { equation, leadIn, paragraphs, type Block, type Fact } from '../blocks';
import type { ReportFleet } from '../input';

const EQUIVALENT = 'E(t) = integral_0^t s(u) dif u';
const LIKELIHOOD = 'L_i (theta) = integral N(x; theta, sigma_X) thin K_i (x) dif x';
const POSTERIOR = 'p(theta) prop N(theta; 0, sigma_theta) product_i L_i (theta)';
const WEIGHT = 'w_i (x) = integral N(x; theta, sigma_X) thin p(theta) / (L_i (theta)) dif theta';

const ASSUMPTIONS = ['logged', 'due', 'parts', 'first', 'dates', 'forecast'] as const;

const settingsOf = ({ project }: ReportFleet): typeof defaultFleetSettings & { servicingGrid?: number } => ({
  ...defaultFleetSettings,
  ...project.settings.fleet,
});

export const fleetAssumptions = (fleet: ReportFleet, { t }: Wording): string[] =>
  ASSUMPTIONS.map((name) => t(`fleetReport.assumptions.${name}`, { tolerance: settingsOf(fleet).tolerance }));

/** What the limit on SFPOF applies to; nothing while the criteria are unfinished. */
export function limitScope({ project }: ReportFleet, { t }: Wording): string[] {
  const criteria = criteriaSchema.safeParse(project.settings.criteria).data;
  return criteria ? [t(`report.criteria.scopes.${criteria.sfpof.appliesTo ?? 'location'}`)] : [];
}

export function methodBlocks(fleet: ReportFleet, wording: Wording): Block[] {
  const { t } = wording;
  const learning = [
    leadIn(t('fleetReport.method.likelihood')),
    equation(LIKELIHOOD),
    leadIn(t('fleetReport.method.posterior')),
    equation(POSTERIOR),
    leadIn(t('fleetReport.method.weight')),
    equation(WEIGHT),
  ];
  return [
    leadIn(t('fleetReport.method.equivalent')),
    equation(EQUIVALENT),
    ...(fleet.state.controlPoints.some((point) => learns(point.learning)) ? learning : []),
    ...paragraphs(t('fleetReport.method.expected')),
    { type: 'list', items: fleetAssumptions(fleet, wording).map((text) => ['–', text]) },
  ];
}

export function settingFacts(fleet: ReportFleet, { t }: Wording): Fact[] {
  const { tolerance, servicingGrid, horizonDays } = settingsOf(fleet);
  const { components, usages } = fleetOf(fleet.project);
  const points = controlPointsOf(fleet.project);
  const byName = <Named extends { name: string }>(list: Record<string, Named>): Named[] =>
    Object.values(list).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return [
    [t('fleetReport.settings.tolerance'), t('fleetReport.settings.equivalentHours', { hours: tolerance })],
    [
      t('fleetReport.settings.grid'),
      servicingGrid ? t('fleetReport.settings.every', { hours: servicingGrid }) : t('fleetReport.settings.noGrid'),
    ],
    [t('fleetReport.settings.horizon'), t('fleetReport.settings.days', { days: horizonDays })],
    ...byName(components).map(({ name, pointIds }): Fact => [
      t('fleetReport.settings.component', { name }),
      points.flatMap((point) => (pointIds.includes(point.id) ? point.name : [])).join('; '),
    ]),
    ...byName(usages).map(({ name, severity, stressShare = 1 }): Fact => [
      t('fleetReport.settings.usage', { name }),
      t('fleetReport.settings.usageOf', { severity, stressShare }),
    ]),
  ];
}
