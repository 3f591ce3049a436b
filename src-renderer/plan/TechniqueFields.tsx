import { Divider, Group, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { Json } from '../../src-engine/input/draft';
import { asDraft } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import { HelpIcon } from '../components/fields/HelpIcon';
import { BoundNumber } from '../components/fields/NumberField';
import type { CaseEditing } from '../inputs/case-editing';
import { useInputDrawing } from '../inputs/drawings';
import { FitButton } from '../inputs/FitButton';
import { RoleInput } from '../inputs/RoleInput';
import { useWording } from '../state';
import { CostFields } from './CostFields';

interface Props {
  editing: CaseEditing;
  /** The plan, or one of the methods to compare. */
  binding: Binding;
  /** Its POD, with any dataset written in. */
  pod: Json | undefined;
}

/** How an inspection is made: the chance that it is done, its costs and its POD. */
export function TechniqueFields({ editing, binding, pod }: Props): ReactElement {
  const { t } = useWording();
  const input = useMemo(() => asDraft(pod), [pod]);
  const drawing = useInputDrawing(`${binding.path[0]}-pod`, 'pod', input, editing.units);
  const isPlan = binding.path[0] === 'plan';
  return (
    <>
      <BoundNumber binding={binding.at('probability')} help={t('plan.help.probability')} placeholder="1" />
      <CostFields root={editing.root} costs={binding.at('costs')} />
      <Divider />
      <Group gap={2}>
        <Text size="xs" fw={600}>
          {t('fields.pod')}
        </Text>
        <HelpIcon subject={t('fields.pod')} text={t('inputs.help.pod')} />
      </Group>
      {isPlan && <FitButton role="pod" />}
      <RoleInput editing={editing} role="pod" binding={binding.at('pod')} drawing={drawing} />
    </>
  );
}
