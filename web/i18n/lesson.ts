// The lesson's wording, which is long, and so is loaded only with the lesson.
import { computed } from '@preact/signals';
import { lesson as en } from './en/lesson';
import { language } from './index';
import { lesson as ru } from './ru/lesson';

export type LessonTexts = typeof en;

export const lessonTexts = computed((): LessonTexts => ({ en, ru })[language.value]);
