import { Anchor, Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import { fleetOf } from '../../../src-shared/project/model';
import { useProject, useWording } from '../../state';
import { RemarkLines, ShortField } from './fields';
import { dateOf, dayIn, lastLogged, type Line, type Remark, type WorkForm } from './form';
import { LineRow } from './LineRow';
import classes from './work.module.css';

/** A campaign of more lines shows each aircraft's only when they are asked for, or are at fault. */
const MOST_SHOWN = 40;

interface Props {
  aircraftId: string;
  form: WorkForm;
  remarks: Map<string, Remark[]>;
  setForm: (form: WorkForm) => void;
}

/** One aircraft's date and hours, and the work that was done on it. */
export function VisitGroup({ aircraftId, form, remarks, setForm }: Props): ReactElement {
  const { t, format } = useWording();
  const fleet = useProject(fleetOf);
  const [unfolded, setUnfolded] = useState(false);
  const { tail } = fleet.aircraft[aircraftId];
  const typed = form.visits[aircraftId];
  const date = dateOf(form, aircraftId);
  const logged = useMemo(() => lastLogged(fleet, aircraftId, dayIn(date)), [fleet, aircraftId, date]);
  const lines = form.lines.filter((line) => line.aircraftId === aircraftId);
  const shown = lines.filter(
    ({ id }) => unfolded || form.lines.length <= MOST_SHOWN || remarks.get(id)?.some(({ refuses }) => refuses),
  );
  const own = remarks.get(aircraftId) ?? [];
  const queried = lines.filter(({ id }) => remarks.has(id)).length;
  const summaryOf = ({ work, findings }: Line): string =>
    work === 'inspection' && findings.length === 0 ? t('board.work.clearInspection') : t(`fleetState.work.${work}`);
  const type = (fields: typeof typed): void =>
    setForm({ ...form, visits: { ...form.visits, [aircraftId]: { ...typed, ...fields } } });
  const replace = (line: Line, by: Line[]): void => {
    setUnfolded(true);
    setForm({ ...form, lines: form.lines.flatMap((each) => (each === line ? by : each)) });
  };
  return (
    <div className={classes.visit} role="group" aria-label={t('board.aircraft.title', { tail })}>
      <div className={classes.visitHead}>
        <div className={classes.name} style={{ gridColumn: '1 / 3' }} title={tail}>
          <Text span fw={600} mr={10}>
            {tail}
          </Text>
          <Text span inherit c="dimmed">
            {logged ? t('board.work.lastLogged', { hours: logged.hours, date: logged.date }) : t('board.work.noHours')}
          </Text>
        </div>
        <ShortField
          label={t('fleetState.columns.date')}
          field="date"
          value={date}
          remarks={own}
          onChange={(text) => type({ date: text })}
        />
        <ShortField
          label={t('board.work.hours')}
          field="hours"
          value={typed?.hours ?? (logged ? format.editable(Number(logged.hours.toFixed(2))) : '')}
          remarks={own}
          onChange={(text) => type({ hours: text })}
        />
        <RemarkLines id={aircraftId} remarks={own} />
      </div>
      {shown.map((line) => (
        <LineRow
          key={line.id}
          line={line}
          remarks={remarks.get(line.id) ?? []}
          change={(fields) => replace(line, [{ ...line, ...fields }])}
          remove={form.lines.length > 1 ? () => replace(line, []) : undefined}
        />
      ))}
      {shown.length < lines.length && (
        <Group gap="sm" px={8} py={2} fz="xs">
          <span>{[...new Set(lines.map(summaryOf))].join('; ')}</span>
          <Anchor component="button" type="button" inherit onClick={() => setUnfolded(true)}>
            {t('board.work.unfold', { count: lines.length })}
          </Anchor>
          <Text span inherit c="var(--caution)">
            {queried > 0 && t('board.work.queried', { number: queried })}
          </Text>
        </Group>
      )}
    </div>
  );
}
