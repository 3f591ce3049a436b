import { Button, Menu, Text } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useMemo, type ReactElement } from 'react';
import { convertDraft } from '../../src-engine/input/conversion';
import { isDraft, type Json } from '../../src-engine/input/draft';
import { roles } from '../../src-engine/risk/roles';
import { caseTitle } from '../../src-shared/project/case-title';
import { asDraft, without } from '../../src-shared/project/drafts';
import { isLink } from '../../src-shared/project/links';
import type { StoredCase } from '../../src-shared/project/model';
import { statusOf } from '../../src-shared/project/provenance';
import type { CaseBinding } from '../cases/case-binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { BoundNumber } from '../components/fields/NumberField';
import { useDrawings } from '../inputs/drawings';
import { InputRow } from '../inputs/InputRow';
import inputClasses from '../inputs/inputs.module.css';
import { unitsOf } from '../inputs/new-draft';
import { RoleInput } from '../inputs/RoleInput';
import { inputSummary } from '../inputs/summaries';
import { useWording } from '../state';
import { useControlPoints } from '../state/control-points';

type Curve = 'growth' | 'geometry';

const HANDBOOK = ['edge-crack', 'centre-crack', 'hole-crack'] as const;

/** A table that is typed, linked to a dataset, or taken from a section. A section's own table is copied. */
function CurveInput({ editing, role }: { editing: CaseBinding; role: Curve }): ReactElement {
  const wording = useWording();
  const { root, resolved, units } = editing;
  const curve = resolved[role] ?? null;
  const pictured = useMemo(() => ({ kind: 'risk', units, [role]: curve }), [units, role, curve]);
  const drawings = useDrawings('inputs', pictured, units);
  const sections = useControlPoints().flatMap((point) => point.sections.filter(({ draft }) => isDraft(draft[role])));
  const curveOf = ({ draft }: StoredCase): Json =>
    isLink(draft[role]) ? draft[role] : convertDraft(asDraft(draft[role]), roles[role], unitsOf(draft), units);
  return (
    <>
      {sections.length > 0 && (
        <Menu position="bottom-end">
          <Menu.Target>
            <Button size="compact-xs" variant="default" ml="auto" rightSection={<IconChevronDown size={12} />}>
              {wording.t('fits.form.fromSection')}
            </Button>
          </Menu.Target>
          <Menu.Dropdown className={inputClasses.datasetMenu}>
            {sections.map((stored) => (
              <Menu.Item key={stored.id} onClick={() => root.at(role).set(curveOf(stored))}>
                {caseTitle(stored, wording)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      <RoleInput editing={editing} role={role} binding={root.at(role)} drawing={drawings[role]} />
    </>
  );
}

export function GrowthRow({ editing }: { editing: CaseBinding }): ReactElement {
  const wording = useWording();
  const { root, resolved, units } = editing;
  return (
    <InputRow
      title={wording.t('fields.growth')}
      help={wording.t('fits.help.growth')}
      summary={inputSummary('growth', resolved.growth, units, wording)}
      fields={[root.at('growth')]}
      status={statusOf(resolved.growth)}
    >
      <CurveInput editing={editing} role="growth" />
    </InputRow>
  );
}

export function GeometryRow({ editing }: { editing: CaseBinding }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { root, resolved, units } = editing;
  const handbook = root.at('handbook');
  const type = HANDBOOK.find((each) => each === handbook.at('type').value);
  const choose = (chosen: (typeof HANDBOOK)[number] | 'table'): void => {
    const rest = without(asDraft(root.value), ['geometry', 'handbook']);
    const sizes = without(asDraft(handbook.value), ['diameter']);
    root.set(chosen === 'table' ? rest : { ...rest, handbook: { ...sizes, type: chosen } });
  };
  return (
    <InputRow
      title={t('fields.geometry')}
      help={t('fits.help.geometry')}
      summary={type ? t(`fits.choices.${type}`) : inputSummary('geometry', resolved.geometry, units, wording)}
      fields={[handbook, root.at('geometry')]}
      status={statusOf(resolved.geometry)}
    >
      <ChoiceField
        label={t('fits.form.form')}
        value={type ?? 'table'}
        choices={[...HANDBOOK, 'table' as const].map((value) => ({ value, label: t(`fits.choices.${value}`) }))}
        onChange={choose}
      />
      {type ? (
        <>
          <BoundNumber binding={handbook.at('width')} />
          {type === 'hole-crack' && <BoundNumber binding={handbook.at('diameter')} />}
          <Text size="xs" c="dimmed">
            {t(`fits.formulas.${type}`)}
          </Text>
        </>
      ) : (
        <CurveInput editing={editing} role="geometry" />
      )}
    </InputRow>
  );
}
