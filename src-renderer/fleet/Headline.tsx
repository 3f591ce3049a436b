import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { FleetState } from '../../src-engine/fleet/state';
import { fleetCounts, fleetRating, fleetSize } from '../../src-shared/results/fleet/words';
import { StatusMarker } from '../components/StatusMarker';
import { useWording } from '../state';

/** "2 overdue · 5 due in 90 days", and of how many aircraft on what day. */
export function Headline({ state, stale }: { state: FleetState; stale: boolean }): ReactElement {
  const wording = useWording();
  const rating = fleetRating(state);
  const size = fleetSize(state, wording);
  return (
    <Group gap={8} wrap="nowrap" miw={0} role="status" aria-label={wording.t('board.headline')} data-stale={stale}>
      <StatusMarker rating={rating} stale={stale} fontSize={11} />
      <Text fw={600} flex="none" c={`var(--risk-${rating})`}>
        {fleetCounts(state, wording)}
      </Text>
      <Text c="dimmed" truncate title={size}>
        {size}
      </Text>
    </Group>
  );
}
