import { Anchor, MultiSelect, NativeSelect } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { tailOrder } from '../../../src-shared/fleet/names';
import { isLeftOut } from '../../../src-shared/project/control-points';
import { fleetOf } from '../../../src-shared/project/model';
import { newId, useProject, useWording } from '../../state';
import { useControlPoints } from '../../state/control-points';
import { blankLine, type Line } from './form';
import { kindsOfWork, useMethodChoices } from './LineRow';

export interface Chosen {
  aircraftIds: string[];
  partIds: string[];
}

interface SeveralProps {
  label: string;
  data: { value: string; label: string }[];
  /** What "All" chooses. */
  all: string[];
  value: string[];
  onChange: (value: string[]) => void;
}

function Several({ all, ...props }: SeveralProps): ReactElement {
  const { t } = useWording();
  const { label, value, onChange } = props;
  const word = t(value.length < all.length ? 'board.work.all' : 'board.work.none');
  return (
    <div style={{ position: 'relative' }}>
      <MultiSelect
        {...props}
        size="xs"
        searchable
        selectFirstOptionOnChange
        limit={300}
        placeholder={value.length === 0 ? t('board.work.choose') : undefined}
        comboboxProps={{ zIndex: 400 }}
        styles={{ pillsList: { maxHeight: 72, overflowY: 'auto' } }}
      />
      <Anchor
        component="button"
        type="button"
        size="xs"
        pos="absolute"
        top={1}
        right={0}
        aria-label={`${label}: ${word}`}
        onClick={() => onChange(value.length < all.length ? all : [])}
      >
        {word}
      </Anchor>
    </div>
  );
}

interface Props {
  initial: Chosen;
  lines: Line[];
  setLines: (lines: Line[]) => void;
}

/** Makes a line for each of some aircraft at each of some control points or components. */
export function WorkChooser({ initial, lines, setLines }: Props): ReactElement {
  const { t } = useWording();
  const { aircraft, components } = useProject(fleetOf);
  const points = useControlPoints();
  const methods = useMethodChoices();
  const [chosen, setChosen] = useState(initial);
  const [shared, setShared] = useState<Pick<Line, 'work' | 'methodId'>>({ work: 'inspection', methodId: '' });
  const tails = Object.values(aircraft).sort((a, b) => tailOrder.compare(a.tail, b.tail));

  function choose(next: Chosen): void {
    const held = new Map(lines.map((line) => [`${line.aircraftId} ${line.partId}`, line]));
    const lineAt = (aircraftId: string, partId: string): Line[] => {
      const kept = held.get(`${aircraftId} ${partId}`);
      if (kept) return [kept];
      const struckOut = chosen.aircraftIds.includes(aircraftId) && chosen.partIds.includes(partId);
      const point = points.find(({ id }) => id === partId);
      return struckOut ? [] : [{ ...blankLine(newId(), aircraftId, partId, point), ...(point && shared) }];
    };
    setChosen(next);
    setLines(next.aircraftIds.flatMap((aircraftId) => next.partIds.flatMap((partId) => lineAt(aircraftId, partId))));
  }

  function share(fields: Partial<typeof shared>): void {
    setShared({ ...shared, ...fields });
    setLines(lines.map((line) => (line.partId in components ? line : { ...line, ...fields })));
  }

  return (
    <>
      <Several
        label={t('board.work.aircraft')}
        data={tails.map(({ id, tail }) => ({ value: id, label: tail }))}
        all={tails.filter(({ status }) => status !== 'retired').map(({ id }) => id)}
        value={chosen.aircraftIds}
        onChange={(aircraftIds) => choose({ ...chosen, aircraftIds })}
      />
      <Several
        label={t('board.work.parts')}
        data={[
          ...Object.values(components).map(({ id, name }) => ({ value: id, label: t('board.work.whole', { name }) })),
          ...points.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        all={points.filter((point) => !isLeftOut(point)).map(({ id }) => id)}
        value={chosen.partIds}
        onChange={(partIds) => choose({ ...chosen, partIds })}
      />
      {lines.length > 1 && (
        <>
          <NativeSelect
            label={t('board.work.workOfAll')}
            value={shared.work}
            data={kindsOfWork.map((value) => ({ value, label: t(`fleetState.work.${value}`) }))}
            onChange={({ currentTarget }) => share({ work: kindsOfWork[currentTarget.selectedIndex] })}
          />
          <NativeSelect
            label={t('board.work.methodOfAll')}
            disabled={shared.work !== 'inspection'}
            value={shared.methodId}
            data={methods.map(([value, label]) => ({ value, label }))}
            onChange={({ currentTarget }) => share({ methodId: currentTarget.value })}
          />
        </>
      )}
    </>
  );
}
