import { Button, Group, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import type { Picture } from '../../src-engine/input/fields';
import { MAX_PICTURE_MEGABYTES, MAX_PICTURE_MEGAPIXELS } from '../../src-shared/project/pictures';
import { answerOf, api, useWording } from '../state';
import classes from './report.module.css';

function Thumbnail({ picture: { name, type, hash } }: { picture: Picture }): ReactElement {
  const [data, setData] = useState<string | null>(null);
  useEffect(() => void answerOf(api.pictureData(hash)).then(setData), [hash]);
  return (
    <div className={classes.thumbnail}>{data && <img alt={name} src={`data:image/${type};base64,${data}`} />}</div>
  );
}

interface Props {
  label: string;
  picture: Picture | undefined;
  /** `undefined` removes it. */
  onChange: (picture: Picture | undefined) => void;
}

/** Attaches, shows, replaces and removes one picture. */
export function PictureField({ label, picture, onChange }: Props): ReactElement {
  const { t } = useWording();
  const [choosing, setChoosing] = useState(false);
  async function choose(): Promise<void> {
    setChoosing(true);
    const chosen = await answerOf(api.choosePicture());
    setChoosing(false);
    if (chosen) onChange(chosen);
  }
  const limit = t('desk.picture.limit', { megabytes: MAX_PICTURE_MEGABYTES, megapixels: MAX_PICTURE_MEGAPIXELS });
  return (
    <div role="group" aria-label={label} className={classes.picture}>
      <Text size="xs" className={classes.pictureLabel}>
        {label}
      </Text>
      {picture && <Thumbnail key={picture.hash} picture={picture} />}
      <Group gap={6} wrap="nowrap">
        <Button variant="default" size="compact-xs" flex="none" loading={choosing} onClick={() => void choose()}>
          {t(picture ? 'desk.picture.replace' : 'desk.picture.attach')}
        </Button>
        {picture && (
          <Button variant="default" size="compact-xs" flex="none" onClick={() => onChange(undefined)}>
            {t('desk.picture.remove')}
          </Button>
        )}
        <Text size="xs" c="dimmed" truncate={picture !== undefined}>
          {picture?.name ?? limit}
        </Text>
      </Group>
    </div>
  );
}
