import type { FleetProgrammeResult } from '../../../../src-engine/studies/fleet-programme/result';
import { fleetProgrammeParts } from '../../../../src-shared/studies/fleet-programme-parts';
import { wording } from '../../terminal';
import { wordedTableText } from '../table';

export function fleetProgrammeParagraphs(result: FleetProgrammeResult): string[] {
  return fleetProgrammeParts(result, wording).flatMap(({ findings, tables }) => [
    findings.join('\n'),
    ...tables.map(wordedTableText),
  ]);
}
