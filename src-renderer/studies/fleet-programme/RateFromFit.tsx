import { Button, Menu } from '@mantine/core';
import type { ReactElement } from 'react';
import { fitModelOf } from '../../../src-shared/results/fit';
import { caseTitle } from '../../../src-shared/project/case-title';
import { fitsOf } from '../../../src-shared/project/fits';
import { takeLogRate } from '../../../src-shared/project/take-fit';
import { notice } from '../../../src-shared/translation';
import { currentOffer } from '../../fits/new-values';
import { announce, currentProject, edit, useProject, useWording } from '../../state';

async function take(fitId: string, caseId: string): Promise<void> {
  const offer = await currentOffer(fitId);
  const { cases } = currentProject();
  if (!offer || !Object.hasOwn(cases, caseId)) return;
  const taking = takeLogRate(offer, cases[caseId]);
  if (taking) edit(taking);
  else announce(notice('warning', 'fleet-fit-not-per-hour', { fit: offer.origin.name }));
}

/** Takes ln Q, and the number of test cracks, from one of the project's growth-rate fits. */
export function RateFromFit({ caseId }: { caseId: string }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const fits = fitsOf(project).filter(({ draft }) => fitModelOf(draft) === 'growth-rate');
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button size="compact-xs" variant="default" style={{ justifySelf: 'start' }}>
          {t('fleetProgramme.inputs.fromFit')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {fits.length === 0 && <Menu.Label>{t('fleetProgramme.inputs.noFit')}</Menu.Label>}
        {fits.map((fit) => (
          <Menu.Item key={fit.id} onClick={() => void take(fit.id, caseId)}>
            {caseTitle(fit, wording)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
