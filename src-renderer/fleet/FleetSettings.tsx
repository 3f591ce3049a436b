import { useState, type ReactElement, type ReactNode } from 'react';
import { defaultFleetSettings, fleetSettingsSchema, type FleetSettings } from '../../src-engine/fleet/logs';
import type { Draft } from '../../src-engine/input/draft';
import { validate } from '../../src-engine/input/validation';
import type { Message } from '../../src-engine/messages/message';
import { only, without } from '../../src-shared/project/drafts';
import { bind } from '../components/fields/binding';
import { BoundNumber } from '../components/fields/NumberField';
import { changeSettings } from '../settings/change-settings';
import { useProject, useWording } from '../state';
import classes from './fleet.module.css';

const defaults: FleetSettings = defaultFleetSettings;

interface Props {
  names: (keyof FleetSettings)[];
  /** What stands at the row's end. */
  children?: ReactNode;
}

/** Some of the fleet's settings in a row. What is typed amiss stays at its field, and the project keeps its value. */
export function FleetSettingsRow({ names, children }: Props): ReactElement {
  const { t, format } = useWording();
  const stored = useProject(({ settings }) => settings.fleet);
  const [amiss, setAmiss] = useState<Draft>({});
  const draft = { ...stored, ...amiss };
  const faultsOf = (typed: Draft): Message[] => {
    const validation = validate(fleetSettingsSchema, typed);
    return validation.ok ? [] : validation.problems;
  };
  const save = (typed: Draft, typedAt?: string): void => {
    const wrong = faultsOf(typed).map(({ path }) => String(path?.[0]));
    setAmiss(only(typed, wrong));
    if (typedAt !== undefined && wrong.includes(typedAt)) return;
    const fleet = fleetSettingsSchema.parse({ ...only({ ...stored }, wrong), ...without(typed, wrong) });
    changeSettings({ fleet }, t('board.settings.subject'), typedAt);
  };
  const root = bind({ draft, problems: faultsOf(draft), schema: fleetSettingsSchema, save });
  return (
    <div className={classes.settings}>
      {names.map((name) => (
        <BoundNumber
          key={name}
          binding={root.at(name)}
          label={t(`board.settings.${name}.label`)}
          unit={t(`board.settings.${name}.unit`)}
          help={t(`board.settings.${name}.help`)}
          placeholder={defaults[name] === undefined ? t('board.settings.none') : format.editable(defaults[name])}
        />
      ))}
      {children}
    </div>
  );
}
