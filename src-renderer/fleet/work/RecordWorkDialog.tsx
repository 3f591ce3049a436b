import { Text, TextInput } from '@mantine/core';
import { useMemo, useRef, useState, type SyntheticEvent, type ReactElement } from 'react';
import type { DueItem } from '../../../src-engine/fleet/state';
import { fleetOf, type Edit } from '../../../src-shared/project/model';
import { today } from '../../../src-shared/today';
import { notice } from '../../../src-shared/translation';
import { ask } from '../../dialogs/ask';
import { DialogButtons } from '../../dialogs/DialogButtons';
import { announce, currentProject, edit, mayEdit, newId, useProject, useWording } from '../../state';
import { currentControlPoints } from '../../state/control-points';
import { currentView } from '../../state/view';
import { currentWording } from '../../state/wording';
import { useFleetPlace } from '../place';
import { blankLine, linesOf, readForm, type Line, type Remark, type WorkForm } from './form';
import { VisitGroup } from './VisitGroup';
import classes from './work.module.css';
import { WorkChooser, type Chosen } from './WorkChooser';

interface Props {
  lines: Line[];
  /** With this, the analyst chooses the aircraft and the control points. */
  chosen?: Chosen;
  answer: (made: Edit | null) => void;
}

function byId(remarks: Remark[]): Map<string, Remark[]> {
  const groups = new Map<string, Remark[]>();
  for (const remark of remarks) groups.set(remark.id, [...(groups.get(remark.id) ?? []), remark]);
  return groups;
}

function RecordWorkForm({ lines, chosen, answer }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const list = useRef<HTMLDivElement>(null);
  const [form, setForm] = useState<WorkForm>(() => ({ date: today(), note: '', visits: {}, lines }));
  const { changes, remarks } = useMemo(() => readForm(form, project, today(), wording), [form, project, wording]);
  const aircraftIds = [...new Set(form.lines.map(({ aircraftId }) => aircraftId))];
  const grouped = byId(remarks);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (remarks.some(({ refuses }) => refuses)) {
      list.current?.querySelector('[data-refuses=true]')?.scrollIntoView({ block: 'nearest' });
      list.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    } else if (changes.length > 0) {
      const tails = aircraftIds.map((id) => fleetOf(project).aircraft[id].tail).join(', ');
      answer({ label: { action: 'add', subject: t('board.work.subject', { tails }) }, changes });
    }
  }

  return (
    <form className={classes.form} onSubmit={submit}>
      <div className={classes.head}>
        {chosen && (
          <WorkChooser initial={chosen} lines={form.lines} setLines={(next) => setForm({ ...form, lines: next })} />
        )}
        <TextInput
          label={t('board.work.note')}
          data-autofocus={chosen ? undefined : true}
          maxLength={300}
          value={form.note}
          onChange={({ currentTarget }) => setForm({ ...form, note: currentTarget.value })}
        />
        {aircraftIds.length > 1 && (
          <TextInput
            label={t('board.work.dateOfAll')}
            maxLength={30}
            value={form.date}
            onChange={({ currentTarget }) => setForm({ ...form, date: currentTarget.value })}
          />
        )}
      </div>
      <div ref={list} className={classes.visits}>
        {aircraftIds.map((aircraftId) => (
          <VisitGroup key={aircraftId} {...{ aircraftId, form, setForm }} remarks={grouped} />
        ))}
      </div>
      <Text size="xs" c="dimmed" mt={8}>
        {t(form.lines.length > 0 ? 'board.work.hint' : 'board.work.begin')}
      </Text>
      <DialogButtons
        action={form.lines.length > 1 ? t('board.work.several', { count: form.lines.length }) : t('board.work.action')}
        disabled={form.lines.length === 0}
        onCancel={() => answer(null)}
      />
    </form>
  );
}

async function askWork(lines: Line[], chosen?: Chosen): Promise<boolean> {
  if (!mayEdit()) return false;
  const made = await ask<Edit>(
    currentWording().t('board.work.title'),
    (answer) => <RecordWorkForm {...{ lines, chosen, answer }} />,
    'auto',
  );
  if (!made || !edit(made)) return false;
  announce(notice('info', 'board-recorded', { total: made.changes.length }));
  return true;
}

/** Records items of the due list as done, as one edit. Answers whether it did. */
export function recordDue(items: DueItem[]): Promise<boolean> {
  return askWork(linesOf(items, currentProject(), newId));
}

/** Records any work, due or not, beginning with the aircraft and the control point on show. */
export function recordWork(): Promise<boolean> {
  const view = currentView();
  const aircraftId = view.screen === 'fleet' ? view.aircraftId : undefined;
  const pointId = aircraftId && useFleetPlace.getState().pointId;
  const points = currentControlPoints();
  const point = points.length === 1 ? points[0] : points.find(({ id }) => id === pointId);
  const lines = aircraftId && point ? [blankLine(newId(), aircraftId, point.id, point)] : [];
  return askWork(lines, { aircraftIds: aircraftId ? [aircraftId] : [], partIds: point ? [point.id] : [] });
}
