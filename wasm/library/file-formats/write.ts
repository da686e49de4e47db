import { createInstance, type InstanceDraft } from '../model/instance.js';
import { checkedChoice } from '../errors/error.js';
import { writeBenchmark } from './benchmark.js';
import { writeJson } from './json.js';
import { writeTyped } from './typed.js';

export const WRITTEN_FORMS = ['json', 'typed', 'benchmark'] as const;
export type WrittenForm = (typeof WRITTEN_FORMS)[number];

export function writeInstance(instance: InstanceDraft, form: WrittenForm): string {
  checkedChoice('form', form, WRITTEN_FORMS);
  return { json: writeJson, typed: writeTyped, benchmark: writeBenchmark }[form](createInstance(instance));
}
