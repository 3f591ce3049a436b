import { Button, Menu } from '@mantine/core';
import type { ReactElement } from 'react';
import type { FitModel } from '../../src-engine/fitting/schema';
import { caseTitle } from '../../src-shared/project/case-title';
import { fitsOf } from '../../src-shared/project/fits';
import type { Edit, StoredCase } from '../../src-shared/project/model';
import type { FitOffer } from '../../src-shared/project/take-fit';
import { fitModelOf } from '../../src-shared/results/fit';
import { notice } from '../../src-shared/translation';
import { announce, currentProject, edit, useProject, useWording } from '../state';
import { currentOffer } from './new-values';

interface Props {
  caseId: string;
  models: FitModel[];
  label: string;
  /** What the menu says while the project has no such fit. */
  empty: string;
  /** `null` if the fit lacks the value, which `lacking` then tells. */
  taking: (offer: FitOffer, stored: StoredCase) => Edit | null;
  lacking: Parameters<typeof notice>[1];
}

/** Gives a case one value of one of the project's fits. */
export function FromFitMenu({ caseId, models, label, empty, taking, lacking }: Props): ReactElement {
  const wording = useWording();
  const project = useProject((whole) => whole);
  const fits = fitsOf(project).filter(({ draft }) => models.some((model) => model === fitModelOf(draft)));
  const take = async (fitId: string): Promise<void> => {
    const offer = await currentOffer(fitId);
    const { cases } = currentProject();
    if (!offer || !Object.hasOwn(cases, caseId)) return;
    const taken = taking(offer, cases[caseId]);
    if (taken) edit(taken);
    else announce(notice('warning', lacking, { fit: offer.origin.name }));
  };
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button size="compact-xs" variant="default" style={{ justifySelf: 'start', alignSelf: 'center' }}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {fits.length === 0 && <Menu.Label>{empty}</Menu.Label>}
        {fits.map((fit) => (
          <Menu.Item key={fit.id} onClick={() => void take(fit.id)}>
            {caseTitle(fit, wording)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
