import { Button, Code, Stack, Text, Title } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { currentWording } from '../state/wording';

interface State {
  fault: string | null;
}

/** Keeps a fault in one part of the window from blanking the rest. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { fault: null };

  static getDerivedStateFromError(error: unknown): State {
    return { fault: String(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    const { t } = currentWording();
    return (
      <Stack role="alert" p="xl" gap="sm" align="flex-start" maw={640}>
        <Title order={2}>{t('shell.fault.title')}</Title>
        <Text>{t('shell.fault.advice')}</Text>
        <Code>{this.state.fault}</Code>
        <Button onClick={() => this.setState({ fault: null })}>{t('shell.actions.retry')}</Button>
      </Stack>
    );
  }
}
