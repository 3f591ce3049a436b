import { paragraphs } from '../blocks';
import type { KindReport } from '../kind-report';

/** A project turns a table of tail numbers into the fleet's logs, and it is those that print. */
export const rosterReport: KindReport<'tail-numbers'> = {
  summary: () => [],
  criteria: () => [],
  chapter: (_entry, _roster, { t }) => paragraphs(t('fleetReport.roster')),
  method: () => [],
};
