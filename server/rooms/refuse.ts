import type { Reply } from '../../shared/protocol.ts';
import type { Refusal, RefusalKind } from '../../shared/refusals.ts';

/** A refusal that is about the sender, so that nothing on the railway is in the way. */
export const refuse = (kind: RefusalKind, text: string): Refusal => ({ kind, text, things: [] });

export const replyOf = (refusal: Refusal | undefined): Reply => (refusal ? { refusal } : {});
