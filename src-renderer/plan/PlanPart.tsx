import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import type { SupplementOf } from '../../src-engine/risk/supplements';
import { without } from '../../src-shared/project/drafts';
import { DemandedResult } from '../cases/DemandedResult';
import { FocusScope } from '../inputs/FocusScope';
import { changeSection } from '../section/change-section';
import { useWording } from '../state';
import { useSupplement } from '../state/on-demand';

type PartName = 'damageTolerance' | 'latestModifications';

interface Props<Name extends PartName> {
  caseId: string;
  name: Name;
  title: string;
  /** The field's first value. */
  initial: Draft;
  settings: ReactNode;
  /** What was computed from earlier inputs is `stale`, and must never be adopted. */
  children: (result: SupplementOf<Name>, stale: boolean) => ReactNode;
}

/** A supplement that stands on the Plan tab. It takes one line until it is asked for. */
export function PlanPart<Name extends PartName>(props: Props<Name>): ReactElement {
  const { caseId, name, title, initial, settings, children } = props;
  const { t } = useWording();
  const demanded = useSupplement(caseId, name);
  const absent = demanded.state === 'absent';
  const subject: PartName = name;
  const toggle = (): void =>
    changeSection(caseId, name, (draft) => (absent ? { ...draft, [name]: initial } : without(draft, [name])));
  return (
    <FocusScope aria-label={title}>
      <Stack gap="xs">
        <Group gap="xs" px={8} mt={4} wrap="nowrap">
          <Title order={3} flex="none">
            {title}
          </Title>
          <Text size="xs" c="dimmed" flex={1}>
            {absent && t(`${subject}.intro`)}
          </Text>
          <Button variant="default" size="compact-xs" flex="none" onClick={toggle}>
            {absent ? t(`${subject}.start`) : t('demanded.remove')}
          </Button>
        </Group>
        {!absent && settings}
        {!absent && (
          <DemandedResult demanded={demanded}>
            {(result) => children(result, demanded.state !== 'current')}
          </DemandedResult>
        )}
      </Stack>
    </FocusScope>
  );
}
