import { Checkbox, Divider, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Draft } from '../../../src-engine/input/draft';
import type { ParisResult } from '../../../src-engine/studies/paris-life/result';
import { caseTitle } from '../../../src-shared/project/case-title';
import { resolveCase } from '../../../src-shared/project/links';
import { flaggedInputs } from '../../../src-shared/project/provenance';
import { today } from '../../../src-shared/today';
import { notice } from '../../../src-shared/translation';
import { freeDatasetName } from '../../datasets/dataset-name';
import { ask } from '../../dialogs/ask';
import { DialogButtons } from '../../dialogs/DialogButtons';
import { replacedIn } from '../../fits/replacements';
import { announce, currentProject, edit, newId, useProject, useWording } from '../../state';
import { useControlPoints } from '../../state/control-points';
import { currentWording } from '../../state/wording';
import { takeCurve, type CurveRole, type CurveTarget } from './take-curve';

function TargetChoice({ answer }: { answer: (target: CurveTarget | null) => void }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const sections = useControlPoints().flatMap((point) => point.sections);
  const [withGeometry, setWithGeometry] = useState(false);
  const [caseIds, setCaseIds] = useState<string[]>([]);
  const roles: CurveRole[] = withGeometry ? ['growth', 'geometry'] : ['growth'];
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer({ caseIds, roles });
      }}
    >
      <Checkbox
        size="xs"
        label={t('paris.use.geometry')}
        checked={withGeometry}
        onChange={() => setWithGeometry(!withGeometry)}
      />
      <Divider my="sm" label={t('fits.use.sections')} labelPosition="left" />
      <Checkbox.Group value={caseIds} onChange={setCaseIds} aria-label={t('fits.use.sections')}>
        <Stack gap={10} mah="45vh" p={2} style={{ overflowY: 'auto' }}>
          {sections.map((stored) => (
            <Checkbox
              key={stored.id}
              value={stored.id}
              size="xs"
              label={caseTitle(stored, wording)}
              description={
                caseIds.includes(stored.id) && replacedIn(resolveCase(stored.draft, project), roles, wording).join('\n')
              }
              styles={{ description: { marginTop: 0, fontSize: 12, whiteSpace: 'pre-line' } }}
            />
          ))}
        </Stack>
      </Checkbox.Group>
      <Text size="xs" c="dimmed" mt="sm">
        {t('paris.use.caution')}
      </Text>
      <DialogButtons
        action={caseIds.length > 0 ? t('fits.use.action', { count: caseIds.length }) : t('fits.use.datasetOnly')}
        onCancel={() => answer(null)}
      />
    </form>
  );
}

/** Asks which sections are to take a study's mean curve, and gives it to them in one edit. */
export async function offerCurve(title: string, study: Draft, result: ParisResult): Promise<void> {
  const { t } = currentWording();
  const target = await ask<CurveTarget>(t('paris.use.title'), (answer) => <TargetChoice answer={answer} />);
  if (!target) return;
  const project = currentProject();
  const name = freeDatasetName(title);
  const { C, m, geometryFactor } = study;
  const status = flaggedInputs(study).at(0)?.status;
  const note = t('paris.use.note', { replace: { name: title, date: today(), C, m, geometryFactor } });
  const changes = takeCurve(result, { ...target, name, source: { note, ...(status && { status }) } }, project, newId);
  if (!edit({ label: { action: 'add', subject: name }, changes })) return;
  announce(notice('info', 'window-curve-taken', { dataset: name }));
}
