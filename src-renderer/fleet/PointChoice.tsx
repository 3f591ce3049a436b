import { Anchor } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useFleetPlace } from './place';

/** A control point's name in a table, which puts that point on show. */
export function PointChoice({
  id,
  chosen,
  children,
}: {
  id: string;
  chosen: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <Anchor
      component="button"
      inherit
      ta="left"
      fw={500}
      aria-current={chosen}
      data-chosen={chosen}
      onClick={() => useFleetPlace.setState({ pointId: id })}
    >
      {children}
    </Anchor>
  );
}
