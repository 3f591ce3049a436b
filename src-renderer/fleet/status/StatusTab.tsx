import type { ReactElement } from 'react';
import { DemandedResult } from '../../cases/DemandedResult';
import { DataTable } from '../../components/DataTable';
import { useWording } from '../../state';
import { useFleetState } from '../../state/fleet';

export function StatusTab(): ReactElement {
  const { t, format } = useWording();
  return (
    <DemandedResult demanded={useFleetState()}>
      {({ aircraft, controlPoints }) => (
        <DataTable
          label={t('board.tabs.status')}
          rows={aircraft}
          columns={[
            { title: t('fields.tail'), cell: ({ tail }) => tail },
            ...controlPoints.map(({ name }, i) => ({
              title: name,
              numeric: true as const,
              cell: ({ points }: (typeof aircraft)[number]) => points[i] && format.hours(points[i].next.hoursLeft),
            })),
          ]}
        />
      )}
    </DemandedResult>
  );
}
