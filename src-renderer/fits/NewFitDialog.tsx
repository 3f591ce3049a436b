import { fitModels, type FitModel } from '../../src-engine/fitting/schema';
import { appendCase, freeNameOfKind } from '../cases/actions';
import { usualUnits } from '../datasets/new-fit';
import { ask } from '../dialogs/ask';
import { KindChoice } from '../dialogs/KindChoice';
import { requestFocus } from '../state';
import { currentWording } from '../state/wording';
import { newFitDraft } from './new-draft';

export async function addFit(): Promise<void> {
  const { t } = currentWording();
  const choices = fitModels.map((value) => ({
    value,
    name: t(`fits.models.${value}.name`),
    purpose: t(`fits.models.${value}.purpose`),
  }));
  const model = await ask<FitModel>(t('fits.newFit'), (answer) => (
    <KindChoice label={t('fields.model')} choices={choices} answer={answer} />
  ));
  if (!model) return;
  const name = freeNameOfKind('fit', t(`fits.models.${model}.name`));
  appendCase({ action: 'add', subject: name }, { ...newFitDraft(model), name, units: usualUnits() });
  requestFocus(['data']);
}
