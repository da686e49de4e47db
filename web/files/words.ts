import { language } from '../i18n';
import { review as en } from '../i18n/en/review';
import { review as ru } from '../i18n/ru/review';

/** In the page's language. Like `texts`, it makes the view that calls it follow a change of language. */
export const reviewWords = (): typeof en => ({ en, ru })[language.value];
