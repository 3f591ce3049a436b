import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { caseTitle } from '../../../src-shared/project/case-title';
import { asDraft } from '../../../src-shared/project/drafts';
import { fitsOf } from '../../../src-shared/project/fits';
import type { StoredCase } from '../../../src-shared/project/model';
import { isTableReference } from '../../../src-shared/project/table-reference';
import { today } from '../../../src-shared/today';
import type { Binding } from '../../components/fields/binding';
import { currentOffer } from '../../fits/new-values';
import inputClasses from '../../inputs/inputs.module.css';
import { answerOf, api, currentProject, useProject, useWording } from '../../state';
import { withFitSpectrum, withHistory } from './spectrum-edits';

/** Takes the spectrum from a growth-curve fit, or links a column of records to be counted. */
export function CountMenu({ caseId, root }: { caseId: string; root: Binding }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const fits = fitsOf(project).filter(({ draft }) => draft.model === 'growth-curve');
  const histories = Object.values(project.datasets).flatMap(({ id, name, draft }) =>
    isTableReference(draft)
      ? draft.columns.filter(({ type }) => type === 'number').map((column) => ({ id, name, column }))
      : [],
  );
  const copyFrom = async (fit: StoredCase): Promise<void> => {
    const offer = await currentOffer(fit.id);
    const result = offer && (await answerOf(api.result(fit.id)));
    const { cases } = currentProject();
    if (!offer || result?.kind !== 'fit' || !Object.hasOwn(cases, caseId)) return;
    const note = t('paris.inputs.copied', { name: caseTitle(fit, wording), date: today() });
    root.set(withFitSpectrum(cases[caseId].draft, result, { note, ...(offer.status && { status: offer.status }) }));
  };
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="compact-xs" variant="default" ml="auto" rightSection={<IconChevronDown size={12} />}>
          {t('paris.inputs.fromCount')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown className={inputClasses.datasetMenu}>
        {fits.length + histories.length === 0 && <Menu.Label>{t('paris.inputs.noCounts')}</Menu.Label>}
        {fits.length > 0 && <Menu.Label>{t('paris.inputs.fits')}</Menu.Label>}
        {fits.map((fit) => (
          <Menu.Item key={fit.id} onClick={() => void copyFrom(fit)}>
            {caseTitle(fit, wording)}
          </Menu.Item>
        ))}
        {histories.length > 0 && <Menu.Label>{t('paris.inputs.histories')}</Menu.Label>}
        {histories.map(({ id, name, column }, i) => (
          <Menu.Item key={i} onClick={() => root.set(withHistory(asDraft(root.value), id, column))}>
            {t('paris.inputs.history', { name, column: column.name })}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
