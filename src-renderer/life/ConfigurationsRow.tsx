import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import { MAX_CONFIGURATIONS } from '../../src-engine/risk/life/schema';
import { asDraft, listOf, only } from '../../src-shared/project/drafts';
import { deletingConfiguration, usesOf } from '../../src-shared/project/life-edits';
import { statusOf } from '../../src-shared/project/provenance';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useReveal } from '../components/fields/focus-target';
import { BoundNumber } from '../components/fields/NumberField';
import type { RowProps } from '../inputs/CaseRows';
import { useDrawings } from '../inputs/drawings';
import { useStale } from '../inputs/fit-origin';
import { InputRow } from '../inputs/InputRow';
import { listed } from '../inputs/summaries';
import { useWording } from '../state';
import { addConfiguration, renameConfiguration } from './configurations';
import { AddButton, ListProblem, PartHeading } from './entries';
import classes from './life.module.css';
import { OwnInput } from './OwnInput';
import { RepairList } from './RepairList';
import { targetText } from './summaries';

const TABLES = ['growth', 'geometry'] as const;

/** The section as it is in a configuration, so that the pictures show that one's critical size. */
function asConfigured(section: Draft, own: Draft): Draft {
  const inherited = TABLES.some((table) => table in own) ? [] : ['criticalSize'];
  return {
    ...only(section, ['kind', 'units', 'toughness', 'maxStress', ...TABLES, ...inherited]),
    ...only(own, [...TABLES, 'criticalSize']),
    initialFlaw: own.flaw,
  };
}

function ConfigurationEditor({ editing, index }: RowProps & { index: number }): ReactElement {
  const { t, format } = useWording();
  const { root, resolved, units } = editing;
  const binding = root.at('configurations', index);
  const configured = useMemo(() => asConfigured(resolved, listOf(resolved.configurations)[index]), [resolved, index]);
  const drawings = useDrawings('configuration', configured, units);
  const part = ['configurations', index] as const;
  return (
    <>
      <ListProblem list={binding.at('name')} />
      <div role="group" aria-label={t('roles.flaw')} className={classes.part}>
        <PartHeading title={t('roles.flaw')} help={t('life.help.flaw')} />
        <OwnInput {...{ editing, part }} role="flaw" drawing={drawings.initialFlaw} />
      </div>
      {TABLES.map((role) => {
        const table = binding.at(role);
        const inherited = table.value === undefined;
        return (
          <div key={role} role="group" aria-label={t(`roles.${role}`)} className={classes.part}>
            <PartHeading title={t(`roles.${role}`)} help={t(`inputs.help.${role}`)}>
              <Checkbox
                size="xs"
                label={t('life.asBuilt')}
                checked={inherited}
                onChange={() => table.set(inherited ? {} : undefined)}
              />
            </PartHeading>
            {!inherited && <OwnInput {...{ editing, part, role }} drawing={drawings[role]} />}
          </div>
        );
      })}
      <BoundNumber
        binding={binding.at('criticalSize')}
        help={t('life.help.criticalSize')}
        placeholder={drawings.criticalSize ? format.number(drawings.criticalSize) : t('inputs.critical.empty')}
      />
      <PartHeading title={t('life.configurations.repairs')} help={t('life.help.ownRepairs')} />
      {binding.at('repairs').value === undefined && (
        <Text size="xs" c="dimmed">
          {t('life.configurations.sectionsRepairs')}
        </Text>
      )}
      <RepairList editing={editing} list={binding.at('repairs')} />
    </>
  );
}

function ConfigurationsEditor({ editing, names }: RowProps & { names: string[] }): ReactElement {
  const { t } = useWording();
  const { root } = editing;
  const list = root.at('configurations');
  const [wanted, select] = useState(0);
  const index = Math.min(wanted, names.length - 1);
  useReveal([list.path], ([row]) => typeof row === 'number' && select(row));
  const draft = asDraft(root.value);
  const uses = usesOf(draft, index);
  return (
    <>
      <ListProblem list={list} />
      <ChoiceField
        label={t('life.configurations.shown')}
        value={String(index)}
        choices={names.map((label, i) => ({ value: String(i), label }))}
        onChange={(value) => select(Number(value))}
      />
      <Group gap={6}>
        <AddButton list={list} limit={MAX_CONFIGURATIONS} onClick={() => void addConfiguration(root)}>
          {t('life.configurations.add')}
        </AddButton>
        <Button size="compact-xs" variant="default" onClick={() => void renameConfiguration(root, index)}>
          {t('inputs.datasets.rename')}
        </Button>
        <Button size="compact-xs" variant="default" onClick={() => root.set(deletingConfiguration(draft, index))}>
          {t('inputs.datasets.delete')}
        </Button>
      </Group>
      <Text size="xs" c="dimmed">
        {uses > 0 ? t('life.configurations.used', { count: uses }) : t('life.configurations.unused')}
      </Text>
      <ConfigurationEditor key={index} {...{ editing, index }} />
    </>
  );
}

/** Shown once a repair or a modification has begun one. */
export function ConfigurationsRow({ editing }: RowProps): ReactElement | null {
  const wording = useWording();
  const configurations = listOf(editing.resolved.configurations);
  const inputs = configurations.flatMap(({ flaw, growth, geometry }) => [flaw, growth, geometry]);
  const stale = useStale(...inputs.map((input) => asDraft(input).source));
  if (configurations.length === 0) return null;
  const names = configurations.map(({ name }) => targetText(name, wording));
  return (
    <InputRow
      title={wording.t('fields.configurations')}
      help={wording.t('life.help.configurations')}
      summary={listed(names)}
      fields={[editing.root.at('configurations')]}
      status={inputs.map(statusOf).find(Boolean)}
      stale={stale}
    >
      <ConfigurationsEditor {...{ editing, names }} />
    </InputRow>
  );
}
