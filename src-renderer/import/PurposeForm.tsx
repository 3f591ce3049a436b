import { Divider, NativeSelect, TextInput } from '@mantine/core';
import { useId, useState, type ReactElement } from 'react';
import { fitModels } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import { guessPurpose, isTableRole, tableRoles, type Purpose } from '../../src-shared/importing/column-guesses';
import { asDraft, only } from '../../src-shared/project/drafts';
import { isTableReference } from '../../src-shared/project/table-reference';
import { bind } from '../components/fields/binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { FieldRow } from '../components/fields/FieldRow';
import { isTaken, MAX_NAME_LENGTH } from '../components/names';
import { freeDatasetName, namesBeside } from '../datasets/dataset-name';
import { SourceFields } from '../inputs/SourceFields';
import { useWording } from '../state';
import { FormFrame } from './FormFrame';
import { InputForm } from './InputForm';
import type { ReadTable } from './reading';
import { RecordsForm } from './RecordsForm';
import type { Imported, ImportRequest } from './request';

const purposes: Purpose[] = [...tableRoles, ...fitModels, 'log', 'records'];
const destinations = ['section', 'dataset'] as const;

interface PurposeChoiceProps {
  value: Purpose;
  among: Purpose[];
  onChange: (purpose: Purpose) => void;
}

function PurposeChoice({ value, among, onChange }: PurposeChoiceProps): ReactElement {
  const { t } = useWording();
  const id = useId();
  const offered = (choice: { value: Purpose }): boolean => among.includes(choice.value);
  const inputs = tableRoles.map((role) => ({ value: role, label: t(`importing.purpose.${role}`) }));
  const fits = fitModels.map((model) => ({
    value: model,
    label: t('importing.purpose.fit', { fit: t(`fits.models.${model}.name`) }),
  }));
  const groups = [
    { group: t('importing.purpose.inputs'), items: inputs.filter(offered) },
    { group: t('importing.purpose.fits'), items: fits.filter(offered) },
  ];
  const others = [
    { value: 'log' as const, label: t('logs.load.purpose') },
    { value: 'records' as const, label: t('importing.purpose.records') },
  ];
  return (
    <FieldRow id={id} label={t('importing.purpose.label')} wide>
      <NativeSelect
        {...{ id, value }}
        data={[...groups.filter(({ items }) => items.length > 0), ...others.filter(offered)]}
        onChange={({ currentTarget }) => onChange(among.find((each) => each === currentTarget.value) ?? value)}
      />
    </FieldRow>
  );
}

/** Records are replaced by a later export of the same, so their note and kind are offered again. An input's are not. */
function inherited(replaced: Draft | undefined): Draft {
  return { source: only(asDraft(replaced?.source), ['note', 'status']) };
}

interface PurposeFormProps {
  table: ReadTable;
  request: ImportRequest;
  busy: boolean;
  answer: (imported: Imported | null) => void;
}

/** What the table is, where it goes, and what the analyst says of its source. */
export function PurposeForm({ table, request, busy, answer }: PurposeFormProps): ReactElement {
  const { t } = useWording();
  const nameId = useId();
  const { columns, file } = table.preview;
  const { among = purposes } = request;
  const [purpose, setPurpose] = useState(() => {
    const guess = guessPurpose(columns);
    return request.purpose ?? (among.includes(guess) ? guess : among[0]);
  });
  const [destination, setDestination] = useState<(typeof destinations)[number]>('section');
  const [typedName, setTypedName] = useState(() =>
    freeDatasetName(file.name.replace(/(?<=.)\.\w+$/, '').slice(0, 100)),
  );
  const [noted, setNoted] = useState(() =>
    inherited(isTableReference(request.replaces) ? request.replaces : undefined),
  );

  // A POD belongs to one of a section's inspections, and nothing here says which.
  const suitsSection = request.besideSection === true && isTableRole(purpose) && purpose !== 'pod';
  const named = !request.replaces && !(suitsSection && destination === 'section');
  const name = typedName.trim();
  const clash = isTaken(name, namesBeside());

  const frame = {
    head: !request.purpose && (
      <>
        <PurposeChoice value={purpose} among={among} onChange={setPurpose} />
        {suitsSection && (
          <ChoiceField
            label={t('importing.destination.label')}
            value={destination}
            choices={destinations.map((value) => ({ value, label: t(`importing.destination.${value}`) }))}
            onChange={setDestination}
          />
        )}
        {purpose !== 'records' && <Divider my={2} />}
      </>
    ),
    foot: (
      <>
        {request.purpose !== 'records' && <Divider my={2} />}
        {named && (
          <FieldRow
            id={nameId}
            label={t('importing.name')}
            problem={clash ? t('inputs.datasets.nameTaken') : undefined}
            wide
          >
            <TextInput
              id={nameId}
              value={typedName}
              maxLength={MAX_NAME_LENGTH}
              error={clash || name === ''}
              onChange={({ currentTarget }) => setTypedName(currentTarget.value)}
            />
          </FieldRow>
        )}
        <SourceFields binding={bind({ draft: noted, problems: [], save: setNoted })} />
      </>
    ),
    blocked: busy || (named && (clash || name === '')),
    onCancel: () => answer(null),
  };
  const finish = (draft: Draft, fit?: Draft): void =>
    answer({ purpose, fit, draft: { ...draft, source: { ...asDraft(noted.source), file } }, ...(named && { name }) });

  if (purpose === 'log') {
    const next = (): void => answer({ purpose, draft: {}, options: table.options });
    return <FormFrame {...frame} foot={null} blocked={busy} action={t('logs.load.next')} onSubmit={next} />;
  }
  return isTableRole(purpose) ? (
    <InputForm role={purpose} {...{ table, request, frame, finish }} />
  ) : (
    <RecordsForm model={purpose === 'records' ? undefined : purpose} {...{ table, request, frame, finish }} />
  );
}
