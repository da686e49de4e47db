// Exercises as Moodle's GIFT: a numerical question for each task, with all that is needed to answer it.
import { at, type Instance, type Operation } from '../model/instance.js';
import type { Task } from './tasks.js';
import type { AnswerKey } from './key.js';
import { HOMEWORK_WORDS, type HomeworkWords } from './words.js';

export interface GiftSet {
  title: string;
  tasks: readonly Task[];
  exercises: readonly { instance: Instance; key: AnswerKey }[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const asHtml = (text: string): string => text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? '');
const asGift = (text: string): string => text.replace(/[\\~=#{}:]/g, '\\$&');
/** Moodle undoes no escapes in a category's name, and a slash there starts another. */
const asCategory = (text: string): string => text.replace(/[^\p{L}\p{N}.,()’'-]+/gu, ' ').trim();
/** Moodle strips tags from a question's name, so from a "<" on all would go. Its full-width twin looks the same. */
const asName = (text: string): string => asGift(text.replaceAll('<', '＜'));
const paragraph = (...sentences: string[]): string => `<p>${asHtml(sentences.join(' '))}</p>`;

export const hasUnitDurations = ({ inbound, outbound }: Instance): boolean =>
  [...inbound, ...outbound].every(({ duration }) => duration === 1);

const namesOf = ({ inbound }: Instance, trucks: readonly number[]): string =>
  trucks.map((truck) => at(inbound, truck).name).join(', ');

function statement(instance: Instance, words: HomeworkWords): string {
  const isUnit = hasUnitDurations(instance);
  const named = ({ name, duration }: Operation): string => (isUnit ? name : `${name} (${duration})`);
  const needs = instance.outbound.map(
    (order) => `<li>${asHtml(words.needs(named(order), namesOf(instance, order.needs)))}</li>`,
  );
  return [
    paragraph(words.story, isUnit ? words.unitDurations : words.durations),
    paragraph(`${words.trucks}: ${instance.inbound.map(named).join(', ')}.`),
    `<ul>${needs.join('')}</ul>`,
  ].join('');
}

function question({ instance, key }: GiftSet['exercises'][number], task: Task, words: HomeworkWords): string[] {
  const schedule = task === 'bound' ? undefined : key[task === 'q' ? 'greedy' : task];
  const answer = {
    greedy: key.greedy.makespan,
    q: key.q,
    bound: key.bound,
    pd2: key.pd2.makespan,
    shortest: key.optimum,
  }[task];
  if (answer === null) return [];
  const rules = [
    task === 'q' && words.rules.greedy,
    words.rules[task],
    (task === 'greedy' || task === 'pd2') && words.ties,
  ].filter((rule) => rule !== false);
  const text = statement(instance, words) + paragraph(...rules) + paragraph(words.questions[task]);
  const feedback = schedule
    ? `####${asGift(asHtml(words.sequenceIs(namesOf(instance, schedule.inboundSequence))))}`
    : '';
  const name = [instance.title, words.names[task]].filter(Boolean).join(' · ');
  return [`::${asName(name)}::[html]${asGift(text)}{#${answer}${feedback}}`];
}

/** Each task has a category, so that a quiz can draw a random exercise for it. A question with no proved answer is left out. */
export function writeGift({ title, tasks, exercises }: GiftSet, words: HomeworkWords = HOMEWORK_WORDS): string {
  return tasks
    .flatMap((task) => [
      `$CATEGORY: ${asCategory(title) || 'Crossdock Lab'}/${asCategory(words.names[task])}`,
      ...exercises.flatMap((exercise) => question(exercise, task, words)),
    ])
    .map((block) => `${block}\n\n`)
    .join('');
}
