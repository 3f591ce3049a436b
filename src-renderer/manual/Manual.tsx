import { Button, NativeSelect, NavLink, Text } from '@mantine/core';
import { IconArrowLeft, IconArrowsMaximize, IconLayoutSidebarRight, IconX } from '@tabler/icons-react';
import { Fragment, type ReactElement } from 'react';
import { IconButton } from '../components/IconButton';
import { useWording } from '../state';
import { pane } from '../window/panes';
import classes from './manual.module.css';
import { ManualPage } from './ManualPage';
import { contentsIn, pageIn } from './pages';
import { turnBack, turnTo, useReading } from './place';

const GROUPS = ['essentials', 'reference'] as const;

function BackButton(): ReactElement {
  const { t } = useWording();
  const atStart = useReading(({ trail }) => trail.length === 0);
  return <IconButton icon={IconArrowLeft} label={t('manual.back')} disabled={atStart} onClick={turnBack} />;
}

/** The manual at full width, as the body of a dialog. */
export function WideManual({ onNarrow }: { onNarrow: () => void }): ReactElement {
  const { t, language } = useWording();
  const shown = useReading(({ place }) => place.page);
  const contents = contentsIn(language);
  return (
    <div className={classes.wide}>
      <div className={classes.tools}>
        <BackButton />
        <Button variant="default" flex={1} leftSection={<IconLayoutSidebarRight size={14} />} onClick={onNarrow}>
          {t('manual.beside')}
        </Button>
      </div>
      <nav className={classes.contents} aria-label={t('manual.contents')}>
        {GROUPS.map((group) => (
          <Fragment key={group}>
            <Text size="xs" c="dimmed" fw={600} px={8} pt={10} pb={2}>
              {t(`manual.${group}`)}
            </Text>
            {contents[group].map((page) => (
              <NavLink
                key={page.name}
                component="button"
                label={page.title}
                lang={page.language}
                active={page.name === shown}
                aria-current={page.name === shown && 'page'}
                px={8}
                py={2}
                onClick={() => turnTo({ page: page.name })}
              />
            ))}
          </Fragment>
        ))}
      </nav>
      <ManualPage page={pageIn(language, shown)} />
    </div>
  );
}

/** The manual in a column beside the work, so that its steps can be followed. */
export function NarrowManual({ onWiden, onClose }: Record<'onWiden' | 'onClose', () => void>): ReactElement {
  const { t, language } = useWording();
  const shown = useReading(({ place }) => place.page);
  const contents = contentsIn(language);
  return (
    <aside className={classes.narrow} aria-label={t('menu.commands.manual')} {...pane}>
      <div className={classes.tools}>
        <BackButton />
        <NativeSelect
          flex={1}
          aria-label={t('manual.contents')}
          value={shown}
          data={GROUPS.map((group) => ({
            group: t(`manual.${group}`),
            items: contents[group].map(({ name, title }) => ({ value: name, label: title })),
          }))}
          onChange={({ currentTarget }) => turnTo({ page: currentTarget.value })}
        />
        <IconButton icon={IconArrowsMaximize} label={t('manual.widen')} onClick={onWiden} />
        <IconButton icon={IconX} label={t('manual.close')} onClick={onClose} />
      </div>
      <ManualPage page={pageIn(language, shown)} />
    </aside>
  );
}
