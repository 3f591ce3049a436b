import { wordingFor } from '../../../src-shared/translation';
import { identityOf } from '../cover';
import { ofAircraft } from '../fleet/due';
import type { PaperInput } from '../input';
import { fleetNotes, fleetSheets } from './fleet';
import { messageSheet } from './messages';
import { sheetOf } from './sheet';
import { writeSheets } from './xlsx';

/** The fleet's sheets by themselves, with the due list first; or one aircraft's rows of them. */
export function renderPaperWorkbook(input: PaperInput): Uint8Array {
  const wording = wordingFor(input.language);
  const { t } = wording;
  const { cover, marking, footer } = identityOf(input, wording);
  const fleet = ofAircraft(input.fleet, input.aircraftId);
  const notes = [marking, cover.aircraft, footer, ...fleetNotes(fleet, wording)].filter(Boolean);
  const sheets = [
    ...fleetSheets(fleet, wording),
    sheetOf('about', notes, [[t('workbook.about.reading'), (text) => text]]),
    messageSheet([{ title: t('fleetReport.title'), messages: fleet.state.messages }], wording),
  ];
  return writeSheets(sheets, wording);
}
