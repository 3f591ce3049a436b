import { fleetProgrammeCaseSchema } from '../../../src-engine/studies/fleet-programme/schema';
import { useMemo, useRef, type ReactElement } from 'react';
import type { FleetProgrammePictures } from '../../../src-engine/studies/fleet-programme/result';
import { convertDraft } from '../../../src-engine/input/conversion';
import type { Draft } from '../../../src-engine/input/draft';
import type { Units } from '../../../src-engine/input/units';
import { crackCurveChart, livesChart } from '../../../src-shared/charts/fleet-programme-inputs';
import { podChart, type InputChart } from '../../../src-shared/charts/inputs';
import { asDraft, only, without } from '../../../src-shared/project/drafts';
import { statusOf, type InputStatus } from '../../../src-shared/project/provenance';
import { takeLogRate } from '../../../src-shared/project/take-fit';
import type { CaseBinding } from '../../cases/case-binding';
import { ChoiceField } from '../../components/fields/ChoiceField';
import { FromFitMenu } from '../../fits/FromFitMenu';
import type { Drawing } from '../../inputs/drawings';
import { useStale } from '../../inputs/fit-origin';
import { InputRow } from '../../inputs/InputRow';
import { FitOrigin } from '../../inputs/Origin';
import { Picture } from '../../inputs/Picture';
import { RoleInput, useLinkedDataset } from '../../inputs/RoleInput';
import { SourceFields } from '../../inputs/SourceFields';
import { brief, inputSummary } from '../../inputs/summaries';
import { UnitsFields, type UnitsChange } from '../../inputs/UnitsFields';
import { useWording } from '../../state';
import { NumbersRow } from '../NumbersRow';
import { usePictures } from '../pictures';

const CURVE_FIELDS = ['initialSize', 'criticalSize', 'logRate', 'pod'];

interface Props {
  editing: CaseBinding;
  pictures: FleetProgrammePictures;
}

function useDrawing<Picture>(
  chart: InputChart<Picture>,
  picture: Picture | undefined,
  units: Units,
  status: InputStatus | undefined,
): Drawing | undefined {
  return useMemo(
    () =>
      picture && {
        content: JSON.stringify([picture, units, status]),
        build: (context) => chart(picture, units, context, status),
      },
    [chart, picture, units, status],
  );
}

function ModelRow({ editing: { root, units }, pictures }: Props): ReactElement {
  const { t } = useWording();
  const draft = asDraft(root.value);
  const model = 'normalLives' in draft ? 'normalLives' : 'curve';
  const drawing = useDrawing(livesChart, pictures.lives, units, undefined);
  // A case holds one model only. The other's numbers wait here, so that a look at it costs nothing.
  const setAside = useRef<Draft>({});
  const change = (to: typeof model): void => {
    const leaving = to === 'curve' ? ['normalLives'] : CURVE_FIELDS;
    root.set({ ...(to === 'normalLives' && { normalLives: {} }), ...setAside.current, ...without(draft, leaving) });
    setAside.current = only(draft, leaving);
  };
  const changeUnits = (to: Units, way: UnitsChange): void => {
    setAside.current = {};
    root.set({ ...(way === 'convert' ? convertDraft(draft, fleetProgrammeCaseSchema, units, to) : draft), units: to });
  };
  return (
    <InputRow
      title={t('fleetProgramme.inputs.model')}
      help={t('fleetProgramme.help.model')}
      summary={t(`fleetProgramme.inputs.models.${model}`, { unit: units.length })}
      fields={[root.at('units')]}
      drawing={drawing}
    >
      <ChoiceField
        label={t('fields.model')}
        value={model}
        choices={[
          { value: 'curve', label: t('fleetProgramme.inputs.crack') },
          { value: 'normalLives', label: t('fields.normalLives') },
        ]}
        onChange={change}
      />
      {model === 'curve' && <UnitsFields units={units} onChange={changeUnits} />}
      <Picture drawing={drawing} size="small" />
    </InputRow>
  );
}

function CurveRow({ caseId, editing: { root, units }, pictures }: Props & { caseId: string }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const rate = root.at('logRate');
  const numbers = [
    { binding: root.at('initialSize'), label: t('fields.initialSize'), unit: units.length },
    { binding: root.at('criticalSize'), label: t('fields.criticalSize'), unit: units.length },
    { binding: rate.at('mean'), label: t('fleetProgramme.inputs.rateMean'), help: t('fleetProgramme.help.rate') },
    { binding: rate.at('sd'), label: t('fleetProgramme.inputs.rateSd') },
  ];
  const [from, to, mean, sd] = numbers.map(({ binding }) => brief(binding.value, wording));
  const blank = numbers.every(({ binding }) => binding.value === undefined);
  const status = statusOf(rate.value);
  const source = rate.at('source').value;
  const drawing = useDrawing(crackCurveChart, pictures.growth, units, status);
  return (
    <NumbersRow
      {...{ numbers, drawing, status }}
      title={t('fleetProgramme.inputs.crack')}
      help={t('fleetProgramme.help.crack')}
      summary={blank ? undefined : t('fleetProgramme.inputs.curveSummary', { from, to, mean, sd, unit: units.length })}
      fields={[rate]}
      stale={useStale(source)}
    >
      <FromFitMenu
        caseId={caseId}
        models={['growth-rate']}
        label={t('fleetProgramme.inputs.fromFit')}
        empty={t('fleetProgramme.inputs.noFit')}
        taking={takeLogRate}
        lacking="fleet-fit-not-per-hour"
      />
      <FitOrigin source={source} />
      <Picture drawing={drawing} size="small" />
      <SourceFields binding={rate} />
    </NumbersRow>
  );
}

function PodRow({ editing, pictures }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { root, resolved, units } = editing;
  const binding = root.at('pod');
  const status = statusOf(resolved.pod);
  const drawing = useDrawing(podChart, pictures.pod, units, status);
  return (
    <InputRow
      {...{ drawing, status }}
      title={t('fields.pod')}
      help={t('fleetProgramme.help.pod')}
      summary={inputSummary('pod', resolved.pod, units, wording)}
      fields={[binding]}
      stale={useStale(asDraft(resolved.pod).source)}
      dataset={useLinkedDataset(binding.value)?.name}
    >
      <RoleInput {...{ editing, binding, drawing }} role="pod" />
    </InputRow>
  );
}

function NormalLivesRow({ editing: { root, units }, pictures }: Props): ReactElement {
  const { t } = useWording();
  const lives = root.at('normalLives');
  const status = statusOf(lives.value);
  const drawing = useDrawing(livesChart, pictures.lives, units, status);
  const numbers = (['detectable', 'critical', 'sd'] as const).map((field) => {
    const binding = lives.at(field);
    // An emptied group would go, and with it the choice of this model.
    const type: typeof binding.type = (value) =>
      value === undefined && Object.keys(asDraft(lives.value)).every((name) => name === field)
        ? lives.type({}, [field])
        : binding.type(value);
    return { binding: { ...binding, type }, label: t(`fields.${field}`), unit: t('unitNames.hours') };
  });
  return (
    <NumbersRow
      {...{ numbers, drawing, status }}
      title={t('fields.normalLives')}
      help={t('fleetProgramme.help.normalLives')}
      fields={[lives]}
    >
      <Picture drawing={drawing} size="small" />
      <SourceFields binding={lives} />
    </NumbersRow>
  );
}

/** How a crack grows and is found: by a curve and a POD, or by normal lives. */
export function CrackRows({ caseId, editing }: { caseId: string; editing: CaseBinding }): ReactElement {
  const props = { editing, pictures: usePictures('fleet', editing.resolved) ?? {} };
  return (
    <>
      <ModelRow {...props} />
      {'normalLives' in editing.resolved ? (
        <NormalLivesRow {...props} />
      ) : (
        <>
          <CurveRow caseId={caseId} {...props} />
          <PodRow {...props} />
        </>
      )}
    </>
  );
}
