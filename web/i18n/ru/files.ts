import type * as en from '../en/files';
import { FORM_NAMES, REASON_TEXT } from './problems';

export const files: typeof en.files = {
  open: 'Открыть',
  chooseFile: 'Файл…',
  chooseFileHint: 'CSV, Excel, JSON или текст. Файл можно и перетащить на страницу.',
  paste: 'Вставить ячейки, текст или ссылку…',
  pasteTitle: 'Вставка примера',
  pasteLabel: 'Ячейки из таблицы, любой текстовый формат или ссылка',
  pasted: 'Вставленный текст',
  blank: 'Пустой пример',
  recent: 'Недавние',
  noRecent: 'Здесь хранится то, что вы правили или открывали.',
  dropHere: 'Отпустите файл, чтобы открыть его',
  oneFile: 'Перетаскивайте по одному файлу.',
  unchanged: 'Текущий пример не изменился.',
  correct: 'Изменить способ чтения…',
  forms: FORM_NAMES,
  reasons: REASON_TEXT,
  export: 'Экспорт',
  exportCharts: 'Диаграммы',
  allCharts: 'Все',
  exportPicture: 'Рисунок',
  exportSchedule: 'Расписание',
  exportInstance: 'Пример',
  exportPage: 'Страница',
  written: { json: 'JSON', typed: 'Простой текст', benchmark: 'Тестовый формат' },
  print: 'Печать',
  savePage: 'Сохранить страницу',
  ifNoDownload: (name) =>
    `Если файл ${name} не скачался, значит, сайт запрещает скачивание: его фрейму нужно разрешение allow-downloads.`,
  showFile: 'Показать файл здесь',
  saveText: (name) => `Скопируйте текст в редактор и сохраните под именем ${name}.`,
  savePicture: 'Чтобы скопировать или сохранить рисунок, щёлкните по нему правой кнопкой или задержите на нём палец.',
  ifNoPrint:
    'Если окно печати не открылось, значит, сайт его запрещает: фрейму нужно разрешение allow-modals. Откройте страницу в отдельной вкладке по ссылке из «Поделиться» и печатайте оттуда.',
};
