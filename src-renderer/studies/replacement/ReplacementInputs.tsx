import { useMemo, type ReactElement } from 'react';
import type { ReplacementPictures } from '../../../src-engine/studies/replacement/result';
import { criteria, type Life } from '../../../src-engine/studies/replacement/schema';
import { groupChart, isPictured } from '../../../src-shared/charts/replacement';
import { statusOf, type InputStatus } from '../../../src-shared/project/provenance';
import { inputGroups, lifeNumbers, numbersOf, type InputGroup } from '../../../src-shared/studies/replacement';
import type { CaseBinding } from '../../cases/case-binding';
import type { Binding } from '../../components/fields/binding';
import { ChoiceField } from '../../components/fields/ChoiceField';
import { Picture } from '../../inputs/Picture';
import { SourceFields } from '../../inputs/SourceFields';
import { useWording } from '../../state';
import { NumbersRow } from '../NumbersRow';
import { usePictures } from '../pictures';

const lifeTypes = Object.keys(lifeNumbers) as Life['type'][];

const typeOf = (life: Binding): Life['type'] =>
  lifeTypes.find((type) => type === life.at('type').value) ?? lifeTypes[0];

/** Another distribution starts with empty parameters, and keeps the source. */
function LifeChoice({ life }: { life: Binding }): ReactElement {
  const { t } = useWording();
  const source = life.at('source').value;
  return (
    <ChoiceField
      label={t('fields.type')}
      value={typeOf(life)}
      choices={lifeTypes.map((value) => ({ value, label: t(`replacement.lives.${value}`) }))}
      onChange={(type) => life.set({ type, ...(source !== undefined && { source }) })}
    />
  );
}

interface RowProps {
  group: InputGroup;
  root: Binding;
  pictures?: ReplacementPictures;
  status?: InputStatus;
}

function GroupRow({ group, root, pictures, status }: RowProps): ReactElement {
  const { t } = useWording();
  const life = root.at('life');
  const isLife = group === 'life';
  const isOptional = criteria.some((criterion) => criterion === group);
  const drawing = useMemo(() => {
    const build = pictures && groupChart(group, pictures, status);
    return build && { content: group, build };
  }, [group, pictures, status]);
  const numbers = numbersOf(group, typeOf(life)).map((path) => ({ binding: root.at(...path) }));
  const isBlank = numbers.every(({ binding }) => binding.value === undefined);
  return (
    <NumbersRow
      title={t(`replacement.rows.${group}.title`)}
      help={t(`replacement.rows.${group}.help`)}
      {...{ numbers, drawing, status }}
      fields={isLife ? [life] : []}
      summary={isOptional && isBlank ? t('inputs.summary.none') : undefined}
      startOpen={isLife && isBlank}
      lead={isLife && <LifeChoice life={life} />}
    >
      {isPictured(group) && <Picture drawing={drawing} size="small" />}
      {isLife && <SourceFields binding={life} />}
    </NumbersRow>
  );
}

export function ReplacementInputs({ editing: { root, resolved } }: { editing: CaseBinding }): ReactElement[] {
  const pictures = usePictures('replacement', resolved);
  return inputGroups.map((group) => (
    <GroupRow key={group} {...{ group, root, pictures }} status={statusOf(resolved[group])} />
  ));
}
