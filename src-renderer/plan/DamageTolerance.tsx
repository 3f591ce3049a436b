import { Button, Checkbox, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { inSI } from '../../src-engine/input/units';
import { USUAL_INITIAL_SIZE, type DamageToleranceResult } from '../../src-engine/risk/damage-tolerance/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { roundedNumber } from '../../src-shared/project/fitted-digits';
import { adoptingRule } from '../../src-shared/project/programme-edits';
import { takeDetectableSize } from '../../src-shared/project/take-fit';
import { comparisonTables, intervalsText, remainingTables, ruleLines } from '../../src-shared/results/damage-tolerance';
import { useCaseBinding } from '../cases/case-binding';
import { lasting } from '../components/fields/binding';
import { BoundNumber } from '../components/fields/NumberField';
import { WordedTableView } from '../components/WordedTableView';
import { FromFitMenu } from '../fits/FromFitMenu';
import { FitOrigin } from '../inputs/Origin';
import { changeSection } from '../section/change-section';
import { useProject, useWording } from '../state';
import { PlanPart } from './PlanPart';

interface Props {
  caseId: string;
  result: RiskResult;
}

function Settings({ caseId }: Pick<Props, 'caseId'>): ReactElement {
  const { t } = useWording();
  const { root } = useCaseBinding(
    useProject(({ cases }) => cases[caseId]),
    riskCaseSchema,
  );
  const rule = lasting(root.at('damageTolerance'));
  const binding = rule.at('binding');
  const number = (
    name: 'initialSize' | 'detectableSize' | 'limitStress' | 'factor' | 'measuredSize',
    placeholder?: string,
  ): ReactElement => (
    <BoundNumber binding={rule.at(name)} help={t(`damageTolerance.help.${name}`)} placeholder={placeholder} />
  );
  return (
    <Stack gap={4} px={8}>
      <SimpleGrid cols={2} spacing="xs" verticalSpacing={4} maw={760}>
        {number('initialSize')}
        {number('limitStress')}
        {number('detectableSize')}
        {number('factor')}
        <FromFitMenu
          caseId={caseId}
          models={['pod-hit-miss', 'pod-signal']}
          label={t('damageTolerance.fromFit')}
          empty={t('damageTolerance.noFit')}
          taking={takeDetectableSize}
          lacking="fit-without-bound"
        />
        {number('measuredSize', t('damageTolerance.noSize'))}
      </SimpleGrid>
      <Checkbox
        size="xs"
        label={t('fields.damageTolerance/binding')}
        description={t('damageTolerance.help.binding')}
        checked={binding.value === true}
        onChange={({ currentTarget }) => binding.set(currentTarget.checked || undefined)}
      />
      <FitOrigin source={rule.at('source').value} />
    </Stack>
  );
}

function Intervals({
  caseId,
  result,
  rule,
  stale,
}: Props & { rule: DamageToleranceResult; stale: boolean }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { programme } = rule;
  const adoptButton = (row: number): ReactElement | null =>
    programme && row === 0 ? (
      <Button
        size="compact-xs"
        disabled={stale || programme.times.length === 0}
        aria-label={t('plan.programmes.adoptNamed', { name: t('damageTolerance.programmes.rule') })}
        onClick={() => changeSection(caseId, 'inspections', (draft) => adoptingRule(draft, programme, result.flown))}
      >
        {t('plan.programmes.adopt')}
      </Button>
    ) : null;
  return (
    <Stack gap="xs">
      <Stack gap={2} px={8} fz="xs">
        <Text fw={600}>{intervalsText(rule, wording)}</Text>
        {ruleLines(rule, result, wording).map((line) => (
          <div key={line}>{line}</div>
        ))}
        {rule.messages.map((message, i) => (
          <Text key={i} inherit c={message.level === 'info' ? 'dimmed' : 'var(--caution)'}>
            {wording.say(message)}
          </Text>
        ))}
      </Stack>
      {comparisonTables(rule, result, wording).map((table) => (
        <WordedTableView key={table.title} table={table} actions={adoptButton} />
      ))}
      {remainingTables(rule, result, wording).map((table) => (
        <WordedTableView key={table.title} table={table} />
      ))}
    </Stack>
  );
}

/** The deterministic intervals, beside the section's own programme. */
export function DamageTolerance({ caseId, result }: Props): ReactElement {
  const { t } = useWording();
  const initialSize = roundedNumber((USUAL_INITIAL_SIZE * 1e-3) / inSI('length', result.units));
  return (
    <PlanPart
      caseId={caseId}
      name="damageTolerance"
      title={t('damageTolerance.title')}
      initial={{ initialSize }}
      settings={<Settings caseId={caseId} />}
    >
      {(rule, stale) => <Intervals {...{ caseId, result, rule, stale }} />}
    </PlanPart>
  );
}
