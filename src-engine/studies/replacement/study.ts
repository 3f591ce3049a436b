import { message, type Message } from '../../messages/message';
import { normalCdf } from '../../numerics/normal';
import { chainOf, policyOf } from './chain';
import { classicalPolicies } from './classical';
import { iteratePolicies } from './howard';
import { hazardOf } from './life';
import { pairMap, searchPairs } from './pairs';
import type { Pair, ReplacementResult } from './result';
import { criteria, type ReplacementCase } from './schema';

const NOTABLE_NEGATIVE_SHARE = 1e-3;

function messagesOf(given: ReplacementCase, free: Pair, allowed: Pair | null, safest: Pair): Message[] {
  const { life, allowedFailureRate } = given;
  const messages: Message[] = [];
  if (!allowed) {
    const { buyState, sellState, failureRate: lowest } = safest;
    const values = { allowed: allowedFailureRate, lowest, buyState, sellState };
    messages.push(message('warning', 'replacement-no-policy', values, ['allowedFailureRate']));
  }
  if (free.gain < 0) {
    messages.push(message('warning', 'replacement-loss', { loss: -free.gain }, ['income']));
  } else if (allowed && allowed.gain < 0) {
    messages.push(message('warning', 'replacement-allowed-loss', { loss: -allowed.gain }, ['allowedFailureRate']));
  }
  const share = life.type === 'normal' ? normalCdf(-life.mean / life.sd) : 0;
  if (share > NOTABLE_NEGATIVE_SHARE) messages.push(message('info', 'replacement-negative-lives', { share }, ['life']));
  return messages;
}

export function studyReplacement(given: ReplacementCase): ReplacementResult {
  const { step, allowedFailureRate } = given;
  const chain = chainOf(given);
  const iterations = iteratePolicies(chain);
  const free = iterations[iterations.length - 1];
  const { best, safest } = searchPairs(chain, allowedFailureRate);
  const allowed = free.failureRate <= allowedFailureRate ? free : best;
  return {
    kind: 'replacement',
    stateCount: chain.states,
    step,
    allowedFailureRate,
    unconstrained: policyOf(chain, free),
    constrained: allowed && policyOf(chain, allowed),
    iterations,
    stepFailure: chain.failure.slice(1),
    map: pairMap(chain, allowed ? [free, allowed] : [free]),
    classical: criteria.flatMap((criterion) => {
      const penalties = given[criterion];
      return penalties ? [classicalPolicies(hazardOf(given.life), criterion, penalties)] : [];
    }),
    messages: messagesOf(given, free, allowed, safest),
  };
}
