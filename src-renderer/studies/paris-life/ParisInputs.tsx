import { Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { DEFAULT_ALLOWED_RISK, MAX_LIFE_TIMES } from '../../../src-engine/studies/paris-life/schema';
import { captioned, lawPlot, spectrumPlot } from '../../../src-shared/charts/paris-life';
import type { Plot } from '../../../src-shared/charts/plot';
import { lawUnits } from '../../../src-shared/results/fit';
import { statusOf } from '../../../src-shared/project/provenance';
import { convertStudy } from '../../../src-shared/studies/paris-units';
import type { CaseBinding } from '../../cases/case-binding';
import { NumberTable } from '../../components/fields/table/NumberTable';
import { UnitsRow } from '../../inputs/CaseRows';
import type { Drawing } from '../../inputs/drawings';
import { Picture } from '../../inputs/Picture';
import { SourceFields } from '../../inputs/SourceFields';
import { useWording } from '../../state';
import { useResult } from '../../state/results';
import { NumbersRow, type NumberSpec } from '../NumbersRow';
import { usePictures } from '../pictures';
import { sourceOf } from './source-binding';
import { SpectrumRow } from './SpectrumRow';

function useInputDrawings(
  caseId: string,
  { resolved, units }: CaseBinding,
): Record<'spectrum' | 'law', Drawing | undefined> {
  const wording = useWording();
  const { result } = useResult(caseId, 'paris-life');
  // The levels of a stress history are known only once it has been counted.
  const counted = 'data' in resolved ? result?.spectrum : undefined;
  const pictured = useMemo(
    () => (counted ? { ...resolved, spectrum: counted.map(({ stress, cycles }) => ({ stress, cycles })) } : resolved),
    [resolved, counted],
  );
  const pictures = usePictures('paris-life', pictured);
  return useMemo(() => {
    const draw = (plot: Plot): Drawing => ({ content: JSON.stringify(plot), build: captioned(plot, wording).build });
    return {
      spectrum: pictures?.spectrum && draw(spectrumPlot(pictures.spectrum, units, wording)),
      law: pictures?.law && draw(lawPlot(pictures.law, units, wording)),
    };
  }, [pictures, units, wording]);
}

export function ParisInputs({ caseId, editing }: { caseId: string; editing: CaseBinding }): ReactElement {
  const { t, field, format } = useWording();
  const { root, units } = editing;
  const drawings = useInputDrawings(caseId, editing);
  const number = (name: string, unit?: string): NumberSpec => ({ binding: root.at(name), label: field([name]), unit });
  const lawSource = sourceOf(root, 'C');
  return (
    <>
      <NumbersRow
        title={t('paris.inputs.crack')}
        help={t('paris.help.crack')}
        numbers={[number('initialSize', units.length), number('limitSize', units.length), number('geometryFactor')]}
        startOpen
      />
      <SpectrumRow caseId={caseId} editing={editing} drawing={drawings.spectrum} />
      <NumbersRow
        title={t('paris.inputs.law')}
        help={t('paris.help.law')}
        numbers={[number('C'), number('m')]}
        drawing={drawings.law}
        status={statusOf(lawSource.value)}
        startOpen={root.at('C').value === undefined}
      >
        <Text size="xs" c="dimmed">
          {t('paris.inputs.lawNote', lawUnits(units))}
        </Text>
        <Picture drawing={drawings.law} size="small" />
        <SourceFields binding={lawSource} />
      </NumbersRow>
      <NumbersRow
        title={t('paris.inputs.outputs')}
        help={t('paris.help.outputs')}
        numbers={[
          { ...number('allowedRisk'), placeholder: format.editable(DEFAULT_ALLOWED_RISK) },
          { ...number('densityTime', t('unitNames.hours')), placeholder: t('paris.inputs.atSafeLife') },
        ]}
        summary={root.at('allowedRisk').value === undefined ? format.limit(DEFAULT_ALLOWED_RISK) : undefined}
        fields={[root.at('times')]}
      >
        <NumberTable
          binding={root.at('times')}
          label={t('fields.times')}
          titles={[t('paris.series.time')]}
          maxRows={MAX_LIFE_TIMES}
        />
      </NumbersRow>
      <UnitsRow editing={editing} convert={convertStudy} />
    </>
  );
}
