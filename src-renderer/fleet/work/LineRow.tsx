import { Anchor, NativeSelect } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { Fragment, type ReactElement } from 'react';
import { AS_BUILT } from '../../../src-engine/risk/life/schema';
import { configurationsOf, locationsOf, methodsOf } from '../../../src-shared/fleet/names';
import type { ControlPoint } from '../../../src-shared/project/control-points';
import { unitsIn } from '../../../src-shared/project/drafts';
import { fleetOf } from '../../../src-shared/project/model';
import { IconButton } from '../../components/IconButton';
import { useProject, useWording } from '../../state';
import { useControlPoints } from '../../state/control-points';
import { RemarkLines, ShortField } from './fields';
import type { Line, Remark } from './form';
import classes from './work.module.css';

export const kindsOfWork = ['inspection', 'modification', 'replacement'] as const;

interface FieldsProps {
  line: Line;
  remarks: Remark[];
  change: (fields: Partial<Line>) => void;
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: (readonly [value: Value, label: string])[];
  onChange: (value: Value) => void;
}

function Choice<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): ReactElement {
  return (
    <NativeSelect
      aria-label={label}
      value={value}
      data={choices.map(([each, text]) => ({ value: each, label: text }))}
      onChange={({ currentTarget }) => onChange(choices[currentTarget.selectedIndex][0])}
    />
  );
}

/** The programme's method, and then each POD dataset. */
export function useMethodChoices(programme?: string | null): [id: string, name: string][] {
  const { t } = useWording();
  const methods = methodsOf(useProject((whole) => whole));
  const own = programme ? t('board.work.programmeIs', { method: programme }) : t('board.work.programme');
  return [['', own], ...methods.map(({ id, name }): [string, string] => [id, name])];
}

function InspectionFields({ line, point, change }: FieldsProps & { point: ControlPoint }): ReactElement {
  const { t } = useWording();
  const { methodId, findings, due } = line;
  const methods = useMethodChoices(due?.work === 'inspection' ? due.method : null);
  const first = { size: '', location: locationsOf(point) > 1 ? '' : '1' };
  return (
    <>
      <Choice
        label={t('fleetState.columns.method')}
        value={methodId}
        choices={methods}
        onChange={(chosen) => change({ methodId: chosen })}
      />
      <Choice
        label={t('board.work.outcome')}
        value={findings.length > 0 ? 'found' : 'clear'}
        choices={(['clear', 'found'] as const).map((each) => [each, t(`board.work.${each}`)])}
        onChange={(chosen) => change({ findings: chosen === 'found' ? [first] : [] })}
      />
    </>
  );
}

function Cracks({ line: { findings }, point, remarks, change }: FieldsProps & { point: ControlPoint }): ReactElement {
  const { t } = useWording();
  const locations = locationsOf(point);
  const unit = unitsIn(point.sections[0].draft)?.length ?? '?';
  const set = (place: number, fields: Partial<Line['findings'][number]>): void =>
    change({ findings: findings.map((crack, i) => (i === place ? { ...crack, ...fields } : crack)) });
  return (
    <>
      {findings.map(({ size, location }, i) => (
        <Fragment key={i}>
          {locations > 1 ? (
            <ShortField
              className={classes.crack}
              label={t('board.work.location', { locations })}
              field="location"
              value={location}
              remarks={remarks}
              onChange={(text) => set(i, { location: text })}
            />
          ) : (
            <span className={classes.crack} />
          )}
          <ShortField
            label={t('board.work.size', { unit })}
            placeholder={t('board.work.unmeasured')}
            field="findings"
            value={size}
            remarks={remarks}
            onChange={(text) => set(i, { size: text })}
          />
          <IconButton
            icon={IconX}
            label={t('board.work.removeCrack')}
            onClick={() => change({ findings: findings.filter((_, place) => place !== i) })}
          />
        </Fragment>
      ))}
      {findings.length > 0 && findings.length < locations && (
        <Anchor
          component="button"
          type="button"
          inherit
          ta="right"
          style={{ gridColumn: 4 }}
          onClick={() => change({ findings: [...findings, { size: '', location: '' }] })}
        >
          {t('board.work.addCrack')}
        </Anchor>
      )}
    </>
  );
}

function ModificationFields({ line, point, change }: FieldsProps & { point: ControlPoint }): ReactElement {
  const { t } = useWording();
  return (
    <>
      <Choice
        label={t('board.work.to')}
        value={line.to}
        choices={configurationsOf(point).map((name) => [name, name === AS_BUILT ? t('board.work.asBuilt') : name])}
        onChange={(to) => change({ to })}
      />
      <Choice
        label={t('board.work.cracks')}
        value={line.cracks}
        choices={(['kept', 'removed'] as const).map((each) => [each, t(`board.work.${each}`)])}
        onChange={(cracks) => change({ cracks })}
      />
    </>
  );
}

function ReplacementFields({ line: { partHours }, remarks, change }: FieldsProps): ReactElement {
  const { t } = useWording();
  return (
    <>
      <Choice
        label={t('board.work.fitted')}
        value={partHours === null ? 'new' : 'used'}
        choices={(['new', 'used'] as const).map((each) => [each, t(`board.work.${each}`)])}
        onChange={(chosen) => change({ partHours: chosen === 'used' ? '' : null })}
      />
      {partHours === null ? (
        <span />
      ) : (
        <ShortField
          label={t('board.work.partHours')}
          field="partHours"
          value={partHours}
          remarks={remarks}
          onChange={(text) => change({ partHours: text })}
        />
      )}
    </>
  );
}

/** The work at one control point or component of one aircraft. */
export function LineRow({ remove, ...props }: FieldsProps & { remove?: () => void }): ReactElement {
  const { t } = useWording();
  const { line, remarks, change } = props;
  const components = useProject((project) => fleetOf(project).components);
  const point = useControlPoints().find(({ id }) => id === line.partId);
  const { name } = point ?? components[line.partId];
  return (
    <div className={classes.line} role="group" aria-label={name}>
      <span className={classes.name} title={name}>
        {name}
      </span>
      <Choice
        label={t('fleetState.columns.work')}
        value={line.work}
        choices={(point ? kindsOfWork : [line.work]).map((work) => [work, t(`fleetState.work.${work}`)])}
        onChange={(work) => change({ work })}
      />
      {point && line.work === 'inspection' && <InspectionFields {...props} point={point} />}
      {point && line.work === 'modification' && <ModificationFields {...props} point={point} />}
      {line.work === 'replacement' && <ReplacementFields {...props} />}
      {remove ? <IconButton icon={IconX} label={t('board.work.removeLine', { name })} onClick={remove} /> : <span />}
      {point && line.work === 'inspection' && <Cracks {...props} point={point} />}
      <RemarkLines id={line.id} remarks={remarks} />
    </div>
  );
}
