import { Box, Checkbox, Divider, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { roleOfField } from '../../src-engine/risk/roles';
import { caseTitle } from '../../src-shared/project/case-title';
import { resolveCase } from '../../src-shared/project/links';
import { followersOf } from '../../src-shared/project/outdated';
import { takeableInputs, takeFit, type FitOffer, type FitTarget } from '../../src-shared/project/take-fit';
import { notice } from '../../src-shared/translation';
import { ChoiceField } from '../components/fields/ChoiceField';
import { toggled } from '../components/toggled';
import { ask } from '../dialogs/ask';
import { DialogButtons } from '../dialogs/DialogButtons';
import { announce, currentProject, edit, navigate, newId, useProject, useWording } from '../state';
import { useControlPoints } from '../state/control-points';
import { currentWording } from '../state/wording';
import { begunFrom } from './begun-from';
import { currentOffer } from './new-values';
import { canTake, inputsOfPart, partsFor, replacedIn } from './replacements';

const FLAW_FIELDS = ['initialFlaw', 'repairFlaw'] as const;

function TargetChoice({
  offer,
  answer,
}: {
  offer: FitOffer;
  answer: (target: FitTarget | null) => void;
}): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const sections = useControlPoints().flatMap((point) => point.sections);
  const followers = new Set(followersOf(offer.origin.caseId, project).cases);
  const offered = takeableInputs.filter((input) => offer.inputs[input] !== undefined);
  const [inputs, setInputs] = useState(offered);
  const [flawField, setFlawField] = useState<(typeof FLAW_FIELDS)[number]>('initialFlaw');
  const begun = begunFrom.get(offer.origin.caseId);
  const [into, setInto] = useState(String(begun?.part ?? ''));
  const [caseIds, setCaseIds] = useState(() =>
    sections
      .filter(({ id, draft }) => (sections.length === 1 || id === begun?.caseId) && canTake(draft, offered))
      .map(({ id }) => id),
  );
  const parts = caseIds.length === 1 ? partsFor(project.cases[caseIds[0]].draft, inputs, wording) : [];
  const part = parts.find((each) => String(each.part) === into)?.part;
  const fields = inputs.map((input) => (input === 'initialFlaw' && !part ? flawField : input));
  const makesDataset = inputs.some((input) => roleOfField[input] !== undefined);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer({ caseIds, inputs, flawField, part });
      }}
    >
      {parts.length > 0 && (
        <Box mb="xs">
          <ChoiceField
            label={t('life.fits.into')}
            value={String(part ?? '')}
            choices={[
              { value: '', label: t('life.fits.section') },
              ...parts.map((each) => ({ value: String(each.part), label: each.label })),
            ]}
            onChange={setInto}
          />
        </Box>
      )}
      {part ? null : offered.includes('initialFlaw') ? (
        <ChoiceField
          label={t('fits.use.as')}
          value={flawField}
          choices={FLAW_FIELDS.map((value) => ({ value, label: t(`fields.${value}`) }))}
          onChange={setFlawField}
        />
      ) : (
        <Group gap="md" role="group" aria-label={t('fits.use.as')}>
          {offered.map((input) => (
            <Checkbox
              key={input}
              size="xs"
              label={t(`fields.${input}`)}
              checked={inputs.includes(input)}
              onChange={() => setInputs(toggled(inputs, input))}
            />
          ))}
        </Group>
      )}
      <Divider my="sm" label={t('fits.use.sections')} labelPosition="left" />
      <Stack gap={10} mah="45vh" p={2} style={{ overflowY: 'auto' }} role="group" aria-label={t('fits.use.sections')}>
        {sections.map((stored) => {
          const able = canTake(stored.draft, offered);
          const chosen = caseIds.includes(stored.id);
          const held = chosen && resolveCase(stored.draft, project);
          const replaced = held ? replacedIn(part ? inputsOfPart(held, part) : held, fields, wording) : [];
          const notes = [
            ...(able ? [] : [t('fits.use.noInspections')]),
            ...(followers.has(stored) ? [t('fits.use.already')] : []),
            ...(chosen && replaced.length === 0 ? [t('fits.use.fills')] : replaced),
          ];
          return (
            <Checkbox
              key={stored.id}
              size="xs"
              label={caseTitle(stored, wording)}
              description={notes.join('\n')}
              styles={{
                label: { fontWeight: 600 },
                description: { marginTop: 0, fontSize: 12, whiteSpace: 'pre-line' },
              }}
              disabled={!able}
              checked={chosen}
              onChange={() => setCaseIds(toggled(caseIds, stored.id))}
            />
          );
        })}
      </Stack>
      {makesDataset && (
        <Text size="xs" c="dimmed" mt="sm">
          {t('fits.use.asDataset')}
        </Text>
      )}
      <DialogButtons
        action={
          caseIds.length > 0 || !makesDataset
            ? t('fits.use.action', { count: caseIds.length })
            : t('fits.use.datasetOnly')
        }
        disabled={inputs.length === 0 || (!makesDataset && caseIds.length === 0)}
        onCancel={() => answer(null)}
      />
    </form>
  );
}

/** Asks which sections are to take a fit's values, and gives them in one edit. A fit that was begun from one of them leads back there. */
export async function offerFit(fitId: string): Promise<void> {
  const offer = await currentOffer(fitId);
  if (!offer) return;
  const title = currentWording().t('fits.use.title');
  const target = await ask<FitTarget>(title, (answer) => <TargetChoice offer={offer} answer={answer} />);
  const taking = target && takeFit(offer, target, currentProject(), newId);
  if (!taking || !edit(taking)) return;
  const origin = target.caseIds.find((id) => id === begunFrom.get(fitId)?.caseId);
  begunFrom.delete(fitId);
  if (origin) navigate({ screen: 'case', id: origin });
  announce(notice('info', 'window-fit-taken', { fit: offer.origin.name }));
}
