import { MantineProvider } from '@mantine/core';
import { useColorScheme, useDocumentTitle } from '@mantine/hooks';
import { useEffect, type ReactElement } from 'react';
import { DialogStack } from '../dialogs/DialogStack';
import { ImportTarget } from '../import/ImportTarget';
import { ManualBeside } from '../manual/opening';
import { MessageField } from '../messages/MessageField';
import { StartScreen } from '../start/StartScreen';
import { useProject, useWording } from '../state';
import { useSession } from '../state/session';
import { useView } from '../state/view';
import { ProjectTree } from '../tree/ProjectTree';
import { Announcement } from './Announcement';
import { ErrorBoundary } from './ErrorBoundary';
import { pane, usePanes } from './panes';
import { SaveAlert } from './SaveAlert';
import { Screen } from './Screen';
import { theme, themeVariables } from './theme';
import { TopBar } from './TopBar';
import classes from './Window.module.css';

function Workspace(): ReactElement {
  const view = useView();
  return (
    <div className={classes.workspace}>
      <ProjectTree />
      <main className={classes.screen} {...pane}>
        <ErrorBoundary key={JSON.stringify(view)}>
          <Screen view={view} />
        </ErrorBoundary>
      </main>
    </div>
  );
}

export function Window(): ReactElement {
  const { t, language } = useWording();
  const host = useSession((session) => session.host);
  const path = useSession((session) => session.path);
  const aircraftType = useProject(({ settings }) => settings.aircraftType);
  const systemScheme = useColorScheme(undefined, { getInitialValueInEffect: false });
  const preferred = host?.preferences.theme ?? 'system';
  useDocumentTitle(aircraftType ? t('shell.windowTitle', { aircraftType }) : t('shell.product'));
  usePanes();
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={themeVariables}
      forceColorScheme={preferred === 'system' ? systemScheme : preferred}
    >
      <ErrorBoundary>
        <div className={classes.frame}>
          <div className={classes.window}>
            {host && (path !== null || !host.nativeMenus) && <TopBar drawMenus={!host.nativeMenus} />}
            <SaveAlert />
            {path !== null && <Workspace key={`${language} ${path}`} />}
            {path === null && (
              <main className={classes.screen} {...pane}>
                {host && <StartScreen recent={host.recent} />}
              </main>
            )}
            <MessageField />
          </div>
          <ManualBeside />
        </div>
        <Announcement />
        <DialogStack />
        <ImportTarget />
      </ErrorBoundary>
    </MantineProvider>
  );
}
