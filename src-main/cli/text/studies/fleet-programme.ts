import type { FleetResult } from '../../../../src-engine/studies/fleet-programme/result';
import { fleetParts } from '../../../../src-shared/studies/fleet-programme-parts';
import { wording } from '../../terminal';
import { wordedTableText } from '../table';

export function fleetParagraphs(result: FleetResult): string[] {
  return fleetParts(result, wording).flatMap(({ findings, tables }) => [
    findings.join('\n'),
    ...tables.map(wordedTableText),
  ]);
}
