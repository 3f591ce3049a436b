import type { Draft } from '../../../src-engine/input/draft';
import { bind, type Binding } from '../../components/fields/binding';

/** An entry of the case's `sources`, as if it were the `source` of an input. */
export function sourceOf(root: Binding, field: string): Binding {
  const entry = root.at('sources', field);
  const draft: Draft = entry.value === undefined ? {} : { source: entry.value };
  return bind({
    draft,
    problems: [],
    mountedAt: entry.path,
    save: (next, typedAt) => (typedAt === undefined ? entry.set(next.source) : entry.type(next.source, [typedAt])),
  });
}
