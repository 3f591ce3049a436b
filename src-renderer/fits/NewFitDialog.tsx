import { Radio, Stack } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { fitModels, type FitModel } from '../../src-engine/fitting/schema';
import { appendCase, namesOfKind } from '../cases/actions';
import { firstFree } from '../control-points/names';
import { usualUnits } from '../datasets/new-fit';
import { ask } from '../dialogs/ask';
import { DialogButtons } from '../dialogs/DialogButtons';
import { requestFocus, useWording } from '../state';
import { currentWording } from '../state/wording';
import { newFitDraft } from './new-draft';

function ModelChoice({ answer }: { answer: (model: FitModel | null) => void }): ReactElement {
  const { t } = useWording();
  const [chosen, setChosen] = useState<FitModel>(fitModels[0]);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(chosen);
      }}
    >
      <Stack gap={10} role="radiogroup" aria-label={t('fields.model')}>
        {fitModels.map((model) => (
          <Radio
            key={model}
            name="model"
            size="xs"
            checked={model === chosen}
            data-autofocus={model === chosen || undefined}
            onChange={() => setChosen(model)}
            label={t(`fits.models.${model}.name`)}
            description={t(`fits.models.${model}.purpose`)}
            styles={{ label: { fontWeight: 600 }, description: { marginTop: 0, fontSize: 12 } }}
          />
        ))}
      </Stack>
      <DialogButtons action={t('fits.create')} onCancel={() => answer(null)} />
    </form>
  );
}

export async function addFit(): Promise<void> {
  const { t } = currentWording();
  const model = await ask<FitModel>(t('fits.newFit'), (answer) => <ModelChoice answer={answer} />);
  if (!model) return;
  const base = t(`fits.models.${model}.name`);
  const numbered = (number: number): string =>
    number === 1 ? base : t('shell.points.namesake', { name: base, number });
  const name = firstFree(numbered, namesOfKind('fit'));
  appendCase({ action: 'add', subject: name }, { ...newFitDraft(model), name, units: usualUnits() });
  requestFocus(['data']);
}
