import type { ReactElement } from 'react';
import type { Draft, Json } from '../../src-engine/input/draft';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import { listOf } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import { BoundNumber, NumberField } from '../components/fields/NumberField';
import { useWording } from '../state';

interface Props {
  /** The whole case. */
  root: Binding;
  /** The `costs` of the plan, or of one of the methods to compare. */
  costs: Binding;
}

const targetsOf = (entries: Draft[]): string[] => entries.flatMap(({ to }) => (typeof to === 'string' ? [to] : []));

/** One for each target of the case's repairs. A cost whose target has gone stays in view until it is emptied. */
function RepairCosts({ root, costs }: Props): ReactElement[] {
  const wording = useWording();
  const { t } = wording;
  const binding = costs.at('repairs');
  const priced = listOf(binding.value);
  const repairs = [root.at('repairs').value, ...listOf(root.at('configurations').value).map((own) => own.repairs)];
  return [...new Set(targetsOf([...repairs.flatMap(listOf), ...priced]))].map((to) => {
    const row = priced.findIndex((each) => each.to === to);
    const problem = binding.at(row).problems.at(0);
    const change = (cost: Json | undefined): void => {
      const list = [...priced.filter((_, i) => i !== row), ...(cost === undefined ? [] : [{ to, cost }])];
      binding.type(list.length > 0 ? list : undefined, [to]);
    };
    return (
      <NumberField
        key={to}
        label={to === AS_BUILT ? t('plan.costs.newPart') : t('plan.costs.repairTo', { to })}
        path={[...binding.path, row, 'cost']}
        value={row < 0 ? undefined : priced[row].cost}
        placeholder={t('plan.costs.asRepair')}
        problem={problem && wording.say(problem)}
        onChange={change}
      />
    );
  });
}

/** The costs of modifications, and of repairs by target, are the same for every method, and stand with the plan's. */
export function CostFields({ root, costs }: Props): ReactElement {
  const { t } = useWording();
  const isPlan = costs.path[0] === 'plan';
  const modifications = root.at('modifications');
  return (
    <>
      {(['inspection', 'repair', 'failure'] as const).map((name) => (
        <BoundNumber
          key={name}
          binding={costs.at(name)}
          label={t(`plan.costs.${name}`)}
          placeholder={isPlan ? t('sensitivity.optional') : undefined}
          help={t('plan.help.costs')}
        />
      ))}
      {isPlan && costs.value !== undefined && <RepairCosts {...{ root, costs }} />}
      {costs.value !== undefined &&
        isPlan &&
        listOf(modifications.value).map(({ to }, row) => (
          <BoundNumber
            key={row}
            binding={modifications.at(row, 'cost')}
            label={t('plan.costs.modification', { number: row + 1, to: typeof to === 'string' ? to : '' })}
          />
        ))}
    </>
  );
}
