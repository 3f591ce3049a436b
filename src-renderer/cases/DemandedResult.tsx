import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactElement, ReactNode } from 'react';
import { MessageList } from '../messages/MessageList';
import { api, useWording } from '../state';
import type { Demanded } from '../state/on-demand';
import { useSession } from '../state/session';

/** Work that ends sooner than this shows no progress bar, which would only flicker. */
const QUIET_MS = 400;

function Computing({ slot }: { slot: string }): ReactElement {
  const { t } = useWording();
  const job = useSession(({ jobs }) => jobs.find((each) => each.slot === slot));
  return (
    <Group gap="xs" px={8}>
      <Text size="xs">{t('shell.jobs.compute')}</Text>
      <Progress value={100 * (job?.progress ?? 0)} w={160} size="sm" aria-label={t('demanded.progress')} />
      <Button variant="default" size="compact-xs" disabled={!job} onClick={() => job && void api.cancel(job.id)}>
        {t('demanded.stop')}
      </Button>
    </Group>
  );
}

interface Props<Result> {
  demanded: Demanded<Result>;
  children: (result: Result) => ReactNode;
}

/** Its progress, or that it has stopped, with the way to go on. */
export function DemandedProgress({ demanded }: { demanded: Demanded<unknown> }): ReactElement | null {
  const { t } = useWording();
  const { result, stale, state, retry, slot } = demanded;
  const [lasting] = useDebouncedValue(state, QUIET_MS);
  if (state === 'computing') return !result || lasting === state ? <Computing slot={slot} /> : null;
  if (state === 'current' || state === 'absent') return null;
  return (
    <Group gap="xs" px={8} role="status">
      <Text size="xs" fw={500} c="var(--caution)">
        {t(`demanded.${state}`)} {stale && t('demanded.earlierShown')}
      </Text>
      {state !== 'incomplete' && (
        <Button variant="default" size="compact-xs" onClick={retry}>
          {t('shell.results.computeAgain')}
        </Button>
      )}
    </Group>
  );
}

/** A result that is computed on demand, dimmed while it is stale, under its progress or the reason why it has stopped. */
export function DemandedResult<Result>({ demanded, children }: Props<Result>): ReactElement {
  const { result, stale, state, problems } = demanded;
  return (
    <Stack gap="xs">
      <DemandedProgress demanded={demanded} />
      {problems.length > 0 && <MessageList messages={problems} reachable />}
      {result && (
        <div data-stale={stale} aria-busy={state === 'computing'}>
          {children(result)}
        </div>
      )}
    </Stack>
  );
}
