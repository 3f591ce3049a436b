import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { additions, addToLife, type Addition } from '../life/additions';
import { requestFocus, useWording } from '../state';

/** Each thing that can happen in a life. A choice begins its entry, and goes to the first value that it needs. */
export function AddMenu({ caseId }: { caseId: string }): ReactElement {
  const { t } = useWording();
  // After a choice the focus goes to an input, and the menu must not take it back.
  const [chosen, setChosen] = useState(false);
  return (
    <Menu position="bottom-start" returnFocus={!chosen} onOpen={() => setChosen(false)}>
      <Menu.Target>
        <Button variant="default" size="compact-xs" flex="none" leftSection={<IconPlus size={12} />}>
          {t('life.add.menu')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown onClick={() => setChosen(true)}>
        {(Object.keys(additions) as Addition[]).map((addition) => (
          <Menu.Item key={addition} onClick={() => addToLife(caseId, addition)}>
            {t(`life.add.${addition}`)}
          </Menu.Item>
        ))}
        <Menu.Item onClick={() => requestFocus(['flown'])}>{t('fields.flown')}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
