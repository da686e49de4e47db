// What a typed rule gives for an instance: its schedule, or what is wrong with it.
import { CrossdockError, pack, type Instance, type Problem } from '#wasm';
import type { Run } from '../../dock/timeline';
import { ask } from '../../solver/client';

export interface RuleRun extends Run {
  values: number[];
}

interface Outcome {
  rule: string;
  run?: RuleRun;
  problem?: Problem;
}

export const RULE_ID = 'rule';

export async function outcomeOf(instance: Instance, rule: string): Promise<Outcome> {
  if (rule.trim() === '') return { rule };
  try {
    const { schedule, values } = await ask('run', pack(instance), { algorithm: RULE_ID, rule });
    return { rule, run: { instance, schedule, values } };
  } catch (error) {
    if (!(error instanceof CrossdockError)) throw error;
    return { rule, problem: error.cause };
  }
}
