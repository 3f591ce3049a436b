import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { importing } from '../../src-shared/locales/en/importing';
import { readOptionsSchema, type Question, type ReadOptions } from '../../src-shared/importing/tables';
import { useWording } from '../state';
import classes from './import.module.css';

const hasName = (value: string): value is keyof typeof importing.values => Object.hasOwn(importing.values, value);

/** Asks what the file does not say, showing how the doubtful value would read each way. No answer is offered first. */
export function QuestionForm(props: { question: Question; onAnswer: (answer: ReadOptions) => void }): ReactElement {
  const { option, cause, choices } = props.question;
  const { t, say, format } = useWording();
  const answer = (value: string): void =>
    props.onAnswer(readOptionsSchema.parse({ [option]: option === 'header' ? Number(value) : value }));
  return (
    <Stack gap="sm" className={classes.question} role="group" aria-label={t('importing.question.title')}>
      <Title order={3}>{t('importing.question.title')}</Title>
      <Text>{say(cause)}</Text>
      <Group gap="xs">
        {choices.map(({ value, example }) => (
          <Button key={value} variant="default" h="auto" py={8} maw="100%" onClick={() => answer(value)}>
            <Stack gap={2} align="flex-start" component="span">
              <Text span fw={600}>
                {t('importing.question.choice', {
                  option: t(`importing.options.${option}`),
                  value: option !== 'sheet' && hasName(value) ? t(`importing.values.${value}`) : value,
                })}
              </Text>
              <Text span>
                {t('importing.question.example', {
                  example: option === 'decimal' ? example.replace('.', format.decimalMark) : example,
                })}
              </Text>
            </Stack>
          </Button>
        ))}
      </Group>
    </Stack>
  );
}
