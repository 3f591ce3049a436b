import type { Message } from '../messages/message';

/** What has come of a control point's computation; `undefined` while it is under way. */
export type PointOutcome<Value> = { ok: true; value: Value } | { ok: false; problems: Message[] } | undefined;
