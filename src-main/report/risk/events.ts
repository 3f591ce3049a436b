import { eventsOf, flownOf, hasRecord, type LifeEvent } from '../../../src-engine/risk/life/events';
import type { Inspection, Usage } from '../../../src-engine/risk/life/schema';
import type { RiskCase } from '../../../src-engine/risk/schema';
import { choiceText } from '../../../src-shared/fields/choices';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, type Block, type Cell } from '../blocks';
import { roleSheets } from './role-sheets';

/** A table of more events than this is set closely. */
const MOST_RULED_ROWS = 40;
/** Of more peak stresses than this, only those with a source get a sheet. The table has the numbers of all. */
const MOST_STRESS_SHEETS = 6;

/** Each input once, however many events use it, and its number from 1; 0 for one that is not among them. */
function numbered<Input>(inputs: Input[]): { distinct: Input[]; numberOf: (input: Input) => number } {
  const byText = new Map(inputs.map((input) => [JSON.stringify(input), input]));
  const texts = [...byText.keys()];
  return { distinct: [...byText.values()], numberOf: (input) => texts.indexOf(JSON.stringify(input)) + 1 };
}

/** One table of all that happens to the location, in the order in which it acts; then its PODs and peak stresses. */
export function eventBlocks(input: RiskCase, wording: Wording): Block[] {
  const events = eventsOf(input);
  if (events.length === 0) return [];
  const { t, format } = wording;
  const { units, usage = [] } = input;
  const pods = numbered(events.flatMap((event) => (event.type === 'inspection' ? [event.pod] : [])));
  const given = numbered(usage.flatMap(({ maxStress }) => maxStress ?? [])).distinct;
  const stresses = numbered(given.filter(({ source }) => source ?? given.length <= MOST_STRESS_SHEETS));

  const outcome = ({ findings, time }: Inspection): string | false => {
    if (!findings) return hasRecord(input) && time <= flownOf(input) && t('report.life.noOutcome');
    const size = findings.at(0)?.size;
    if (size !== undefined) return t('report.life.measured', { size, unit: units.length });
    return t(findings.length > 0 ? 'outcomes.found' : 'outcomes.clear');
  };
  const stress = ({ maxStress, stressShare = 1 }: Usage): string => {
    if (!maxStress) return t(stressShare === 1 ? 'report.life.ownStress' : 'report.life.sharedStress', { stressShare });
    const { location, scale } = maxStress;
    const number = stresses.numberOf(maxStress);
    return t(number ? 'report.life.numberedStress' : 'report.life.stress', {
      number,
      location,
      scale,
      unit: units.stress,
    });
  };
  const details = (event: LifeEvent): (string | false | undefined)[] => {
    switch (event.type) {
      case 'inspection': {
        const { pod, probability = 1 } = event;
        return [
          t('report.inputs.podName', { number: pods.numberOf(pod) }),
          probability < 1 && t('report.life.done', { probability }),
          outcome(event),
        ];
      }
      case 'modification':
        return [
          t('report.life.modified', { name: choiceText('to', event.to, wording) }),
          t(`report.life.cracks.${event.cracks}`),
        ];
      case 'usage':
        return [
          usage[event.row].name,
          t('report.life.severity', { severity: event.severity }),
          stress(usage[event.row]),
        ];
      case 'flown':
        return [t('report.life.survived')];
    }
  };
  const now = events.findIndex(({ type }) => type === 'flown');
  const dense = events.length > MOST_RULED_ROWS;
  // A period that starts at the hours flown is yet to be flown.
  const isPast = ({ type, time }: LifeEvent, i: number): boolean =>
    i <= now && (type !== 'usage' || time < events[now].time);
  const amidUsage = usage.length > MOST_RULED_ROWS;
  const row = (event: LifeEvent, i: number): Cell[] =>
    [
      format.exact(event.time),
      t(`report.life.events.${event.type}`),
      details(event).filter(Boolean).join('; '),
      ...(now < 0 ? [] : [t(isPast(event, i) ? 'report.life.recorded' : 'report.life.planned')]),
    ].map((text) => (i === now || (amidUsage && event.type !== 'usage') ? { text, strong: true } : text));
  const columns = [
    { title: t('report.columns.time'), numeric: true },
    { title: t('report.life.event'), width: 1.3 },
    { title: t('report.life.details'), width: 5 },
    ...(now < 0 ? [] : [{ title: t('report.life.standing'), width: 1.1 }]),
  ];
  const sheets = roleSheets(units, wording);
  return [
    heading(3, t('report.life.title')),
    { type: 'table', columns, rows: events.map(row), compact: true, dense },
    ...(usage.length > 0 && usage.every(({ from }) => from > 0) ? [note(t('report.life.firstUsage'))] : []),
    ...pods.distinct.flatMap((pod, i) => sheets.pod(t('report.inputs.podTitle', { number: i + 1 }), pod)),
    ...stresses.distinct.flatMap((each, i) => sheets.maxStress(t('report.life.stressTitle', { number: i + 1 }), each)),
  ];
}
