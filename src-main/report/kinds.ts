import type { Kind } from '../../src-engine/analyses';
import { pathReport } from './aircraft/path';
import { fitReport } from './fit/report';
import { fleetProgrammeReport } from './studies/fleet-programme/report';
import type { KindReport } from './kind-report';
import { parisReport } from './studies/paris-life/report';
import { replacementReport } from './studies/replacement/report';
import { riskReport } from './risk/report';
import { rosterReport } from './fleet/roster';

/** A project holds no `tracking` case: its fleet's chapter is made from the logs. */
const kindReports: { [K in Exclude<Kind, 'tracking'>]: KindReport<K> } = {
  risk: riskReport,
  path: pathReport,
  'tail-numbers': rosterReport,
  fit: fitReport,
  'paris-life': parisReport,
  fleet: fleetProgrammeReport,
  replacement: replacementReport,
};

/** In the order of the summary. */
export const reportedKinds = Object.keys(kindReports) as Kind[];

/** To be given only cases and results of that kind. */
export function reportOn(kind: Kind): KindReport<Kind> {
  if (kind === 'tracking') throw new Error('A tracking case is never stored');
  return kindReports[kind];
}
