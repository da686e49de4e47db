import { excerpt, type Form, type NOTE_TEXT, type placeText, type PROBLEM_TEXT, type Reason } from '#wasm';
import { countRu, listRu } from '../grammar';
import { dayNotes, dayProblems } from './day-problems';

const ROLES = {
  order: 'заказ',
  truck: 'товар',
  unload: 'время разгрузки',
  assembly: 'время сборки',
  quantity: 'количество',
};
const TYPES = { object: 'объектом', list: 'списком', text: 'текстом' };
const SUBJECTS: Record<string, string> = {
  doors: 'число ворот',
  need: 'отметка в строке заказа',
  trucks: 'число грузовиков',
  orders: 'число заказов',
  arcs: 'число дуг',
  density: 'плотность',
  seed: 'зерно',
  count: 'количество',
  'lines to skip': 'число пропускаемых строк',
  'header rows': 'число строк заголовка',
};

const quoted = (text: string): string => `«${excerpt(text)}»`;
const listed = (names: readonly string[]): string => listRu(names.map(quoted));

export const place: typeof placeText = (line) => (line === undefined ? '' : `Строка ${line}: `);

export const FORM_NAMES: Record<Form, string> = {
  json: 'JSON',
  typed: 'простой текст',
  benchmark: 'формат тестовых задач',
  'order-lines': 'строки заказов',
  matrix: 'матрица из 0 и 1',
  baskets: 'корзины',
  arrows: 'стрелки',
  'order-rows': 'заказ в каждой строке',
};

export const REASON_TEXT: Record<Reason, string> = {
  braces: 'начинается как JSON',
  colons: 'в строках есть название и двоеточие',
  arrows: 'в строках есть стрелки',
  startsWithCounts: 'в начале, возможно, стоят числа грузовиков и заказов',
  knownHeadings: 'есть заголовки заказа и товара',
  unknownHeadings: 'нет заголовков для столбцов заказа и товара',
  rowsPassHeader: 'товары продолжаются за последним заголовком',
  numberedColumns: 'столбцы пронумерованы',
  keyColumn: 'первый столбец похож на названия заказов',
  marks: 'в ячейках отметки вроде 0 и 1',
  quantities: 'по краям названия, а между ними количества',
  figuresWithoutNames: 'есть числа кроме 0 и 1, а названий нет',
  headingsOfFigures: 'заголовки не похожи на товары',
  fewEmptyCells: 'числа не похожи на заказанные количества',
  productsRecur: 'товары повторяются в разных строках',
  nothingRecurs: 'ни один товар не встречается в двух строках',
  startsWithHeader: 'первая строка не похожа на остальные',
  ownColumns: 'у каждого столбца свои значения',
  sameLength: 'все строки одной длины, как в списке рёбер',
  columnOfDates: 'в одном столбце даты или время',
  columnOfAmounts: 'в ячейках цены или измерения',
  columnOfNumbers: 'в одном столбце числа, а в другом слова',
  notNames: 'ячейки не похожи на отдельные товары',
};

const SEPARATORS: Record<string, string> = { '\t': 'табуляция', ' ': 'пробел', '\n': 'конец строки' };
const separatorName = (separator: string): string => SEPARATORS[separator] ?? `«${separator.trim()}»`;

type RuleFacts = Parameters<typeof PROBLEM_TEXT.badRule>[0];

const RULE_FAULTS: Record<RuleFacts['fault'], (facts: RuleFacts) => string> = {
  tooLong: (p) => `В правиле может быть не больше ${p.most} символов.`,
  tooDeep: (p) => `Глубина скобок и знаков не может быть больше ${p.most}.`,
  tooManyValues: (p) => `В правиле может быть не больше ${p.most} значений.`,
  unknownCharacter: (p) => `Знак ${quoted(p.text)} здесь не нужен. Допустимы числа, имена, + - * /, скобки и запятые.`,
  unknownName: (p) => `Имени ${quoted(p.text)} нет.${p.suggestion && ` Может быть, ${quoted(p.suggestion)}?`}`,
  missingValue: (p) => `${p.text === '' ? 'В конце' : `Перед ${quoted(p.text)}`} не хватает числа или имени.`,
  missingOperator: (p) => `Перед ${quoted(p.text)} не хватает знака + - * / или запятой.`,
  unclosed: () => 'Эта скобка не закрыта.',
  unopened: () => 'Эта скобка ничего не закрывает.',
  needsTwoValues: (p) => `После ${quoted(p.text)} нужны в скобках два значения или больше: ${p.text}(работа, 3).`,
};

export const problems: typeof PROBLEM_TEXT = {
  ...dayProblems,
  outOfRange: (p) =>
    `Значение ${String(p.value).replace('.', ',')} недопустимо: ${SUBJECTS[p.subject] ?? p.subject} — от ${p.least} до ${p.most}.`,
  unknownChoice: (p) => `Значение ${quoted(p.value)} недопустимо для ${p.subject}. Возможны: ${p.choices.join(', ')}.`,
  notAnOrdering: (p) =>
    `Каждый ${p.subject === 'orders' ? 'заказ' : 'грузовик'} должен входить в последовательность ровно один раз.`,
  needsOneDoor: () => 'Это определено для одних ворот с каждой стороны, а в примере их больше.',
  needsNoTimes: () => 'Это определено без времени прибытия и сроков, а в примере они есть.',
  outOfMemory: () => 'Для этого примера не хватает памяти.',
  searchClosed: () => 'Этот поиск завершён. Начните новый.',
  noDensity: (p) => `У семейства ${p.family} нет плотности. Выберите случайные дуги или параметр m/n.`,
  badRule: (p) => `Правило, символ ${p.position}: ${RULE_FAULTS[p.fault](p)}`,
  ruleTooSlow: () =>
    'Здесь это правило слишком медленно: заказы с очень многими грузовиками меняют «недостаёт» у всех них на каждом шаге. Уберите это имя.',

  emptyName: () => 'Пропущено название.',
  longName: (p) => `Название длиннее ${countRu(p.most, 'символа', 'символов', 'символов')}.`,
  duplicateName: (p) => `Название ${quoted(p.name)} встречается дважды.`,
  unknownName: (p) => `Заказу ${quoted(p.order)} нужен грузовик ${quoted(p.name)}, которого нет в списке.`,
  badDuration: (p) => `${quoted(p.text)} — не длительность. Нужно целое число от 1 до ${p.most}.`,
  fractionalDuration: (p) =>
    `Длительность ${p.text} не целая. Умножьте все длительности на ${p.factor} или возьмите единицу помельче, например минуты.`,
  ambiguousDuration: (p) =>
    `В длительности ${p.text} может стоять и десятичный знак, и разделитель тысяч. Запишите её одними цифрами.`,
  conflictingDuration: (p) =>
    `У ${quoted(p.name)} здесь длительность ${p.second}, а в строке ${p.firstLine} — ${p.first}.`,
  tooManyOperations: (p) =>
    `${p.side === 'inbound' ? 'Грузовиков' : 'Заказов'} больше, чем допустимо: предел — ${p.most}.`,
  tooManyArcs: (p) => `Дуг больше, чем допустимо: предел — ${p.most}.`,

  fileTooLarge: (p) => `Файл больше, чем допустимо: предел — ${p.megabytes} МБ.`,
  emptyFile: () => 'Файл пуст.',
  cutFile: () => 'Файл кончается слишком рано; похоже, он обрезан.',
  notText: () => 'Это не текстовый файл и не книга .xlsx или .ods.',
  notPlainText: () => 'Это книга или документ. Скопируйте текст из него либо сохраните его как CSV или простой текст.',
  oldExcel: () => 'Это старый формат .xls или книга с паролем. Сохраните её как обычный .xlsx или CSV.',
  badWorkbook: () =>
    'Архив повреждён, обрезан или не является книгой .xlsx или .ods. Сохраните его заново как .xlsx или CSV.',
  unknownSheet: (p) => `Листа ${quoted(p.name)} нет. Есть листы: ${listed(p.choices)}.`,
  badEncoding: (p) => `Эта строка не в кодировке ${p.encoding}. Сохраните файл в UTF-8 или выберите кодировку.`,
  unknownEncoding: () =>
    'Кодировка — не UTF-8 и не похожа на Windows-1251 или -1252. Сохраните файл в UTF-8 или выберите кодировку.',

  badJson: () => 'Это неверный JSON. Поищите пропущенную или лишнюю запятую, кавычку или скобку либо комментарий.',
  wrongType: (p) => `Поле ${p.path} должно быть ${TYPES[p.expected]}.`,
  newerVersion: (p) =>
    `Это формат версии ${excerpt(p.version)}, записанный более поздним выпуском. Откройте его в более новой Crossdock Lab.`,
  missingColon: () => 'Пропущено двоеточие. Заказ и его грузовики пишутся так: «B1: A1, A2».',
  secondColon: () =>
    'В строке второе двоеточие. Пишите каждый заказ с новой строки, а название с двоеточием — в кавычках.',
  strayText: (p) => `Текст ${quoted(p.text)} не на месте; возможно, перед ним пропущена запятая или двоеточие.`,
  unclosed: (p) => `У знака ${p.mark} нет пары.`,
  notANumber: (p) => `В формате тестовых задач здесь нужно целое число, а не ${quoted(p.text)}.`,
  unknownTruckNumber: (p) => `Грузовика ${p.truck} нет: их всего ${p.trucks}, и нумерация идёт с 0.`,
  wrongCount: (p) => `В строке должно быть ${countRu(p.expected, 'число', 'числа', 'чисел')}, а не ${p.found}.`,
  extraData: () => 'После последнего заказа есть лишние данные.',
  multiDoor: () =>
    'В заголовке указано и число ворот, но по файлу не понять, в каком порядке. Оставьте там два числа и задайте ворота после открытия или запишите каждый заказ строкой из 0 и 1.',
  badDoors: () => 'Ворота записываются так: «ворота = 2, 3» — сначала разгрузка, потом сборка.',
  secondDoors: () => 'Ворота заданы второй раз. Оставьте одну из двух строк.',
  badStart: (p) => `${quoted(p.text)} — не начало дня. Запишите его как 06:00 или 2026-03-02 06:00.`,
  secondStart: () => 'Начало задано второй раз. Оставьте одну из двух строк.',
  badJsonTime: (p) =>
    `В ${p.subject} стоит ${quoted(p.text)}. Время отсчитывается от начала дня: нужно целое число от 0 до ${p.most}.`,
  badTypedTime: (p) => `${quoted(p.text)} — не время. Запишите целое число от начала дня или время вида 07:30.`,
  clockWithoutStart: (p) =>
    `Для ${quoted(p.text)} нужно начало дня, а для даты — начало с датой. Добавьте выше строку вида «начало: 06:00».`,
  conflictingTime: (p) => `У ${quoted(p.name)} в строке ${p.firstLine} другое время. Оставьте одно из двух.`,
  formWithoutTimes: () =>
    'В формате тестовых задач нет места для начала дня, прибытий и сроков. Возьмите JSON или текст.',
  foreignFormat: (p) =>
    `Это ${p.name}; такой формат не читается. ${p.name.startsWith('HTML') ? 'Если файл открывается как таблица, сохраните его в .xlsx или CSV.' : 'Дайте CSV со столбцами заказа и товара или строки вида «B1: A1, A2».'}`,
  otherJson: () =>
    'Этот JSON — не пример. Нужен объект вида {"inbound": [{"name": "Молоко"}], "outbound": [{"name": "Север", "needs": ["Молоко"]}]}. Список записей дайте в CSV.',
  strayQuote: (p) =>
    `Кавычка внутри ячейки в кавычках должна быть удвоена: "экран 24"" белый". Здесь ячейка начинается так: ${excerpt(p.text)}`,
  notAnArc: (p) => `${quoted(p.text)} — не одна дуга. Грузовик и его заказ пишутся так: «A1 -> B1».`,
  bothSides: (p) =>
    `${quoted(p.name)} — одновременно грузовик и заказ. Каждая стрелка должна вести от грузовика к заказу.`,
  badQuantity: (p) => `${quoted(p.text)} — неясное количество. Запишите его числом без разделителя тысяч.`,
  noQuantities: () => 'Для времени на единицу нужны количества, а в этом формате их нет. Задайте время на строку.',
  longDuration: (p) =>
    `Длительность ${quoted(p.name)} вышла бы ${p.duration}, а предел — ${p.most}. Возьмите единицу времени крупнее.`,
  ambiguousTable: ({ cells, doubts = [] }) =>
    `Неясно, что это за данные: первая строка (${listed(cells)}) может быть и заголовком, и данными. ${doubts.map(({ form, why }) => `Формат «${FORM_NAMES[form]}»: ${REASON_TEXT[why]}. `).join('')}Выберите формат либо разделитель и столбцы заказа и товара.`,
  missingColumn: (p) => `В заголовке не найден столбец «${ROLES[p.role]}». Укажите его или назовите именно так.`,
  placeholderColumn: (p) =>
    `В столбце ${quoted(p.name)} везде стоит ${quoted(p.text)}. Укажите столбец «${ROLES[p.role]}».`,
  unclearCounts: (p) => `Неясно, что означает число в ${quoted(p.text)}: количество или часть названия.`,
  unclearTotal: (p) => `${quoted(p.name)} равняется сумме остальных. Неясно, итог это или случайное совпадение.`,
  unknownColumn: (p) => `Столбца ${quoted(p.name)} нет.`,
  differentUnits: (p) =>
    `Столбцы ${quoted(p.unload)} и ${quoted(p.assembly)} заданы в разных единицах. Переведите оба в меньшую.`,
  sameColumn: (p) => `Столбец ${quoted(p.name)} выбран дважды.`,
  emptyCell: (p) => `Ячейка «${ROLES[p.role]}» пуста или объединена. Заполните её или удалите строку.`,
  wrongWidth: (p) => `Число ячеек в строке должно быть ${p.expected}, а не ${p.found}.`,
  badMark: (p) =>
    `В столбце ${p.column} стоит ${quoted(p.text)}. В матрице дугу отмечают 1, x, true или количество, а её отсутствие — 0, false или пустая ячейка.`,
  noRows: () => 'В таблице есть заголовок, но нет строк.',

  damagedLink: () => 'Ссылка повреждена или обрезана. Попросите прислать её снова и скопируйте целиком.',
  linkTooLarge: () => 'В ссылке больше данных, чем допустимо. Попросите прислать пример файлом.',
  tooLargeForLink: () => 'Пример слишком велик для ссылки. Отправьте его файлом.',
};

export const notes: typeof NOTE_TEXT = {
  ...dayNotes,
  guessedEncoding: (n) =>
    `Файл не в UTF-8 и прочитан как ${n.encoding}. Если названия искажены, выберите другую кодировку.`,
  guessedDelimiter: (n) => `В файле несколько разделителей; выбран такой: ${separatorName(n.delimiter)}.`,
  ignoredColumns: (n) => `Пропущены столбцы: ${listed(n.names)}.`,
  ignoredFields: (n) => `Пропущены поля: ${listed(n.names)}.`,
  doorsNeedVersion: () =>
    'Файл прочитан с одними воротами с каждой стороны: поле doors учитывается только при «"version": 2».',
  timesNeedVersion: () => 'Файл прочитан без времени: поля arrival и due учитываются только при «"version": 3».',
  ignoredSheets: (n) => `Прочитан лист ${quoted(n.sheet)}. Пропущены листы: ${listed(n.names)}.`,
  skippedRows: (n) => `Пропущено строк над таблицей: ${n.count}.`,
  rivalColumn: (n) => `Вместо столбца ${quoted(n.chosen)} подходит и ${quoted(n.other)}; если нужен он, выберите его.`,
  assumedHeader: (n) => `Строка ${listed(n.cells)} принята за заголовок. Если это данные, выберите «Без заголовка».`,
  listInCell: (n) => `Ячейка ${quoted(n.name)} прочитана как один товар. Если их несколько, дайте каждому свою строку.`,
  looksSwapped: () => 'То, что прочитано как заказы, похоже на грузовики. Если так, поменяйте их местами.',
  looksLikeTotal: (n) => `Строка ${quoted(n.name)} прочитана как заказ. Если это итоги, удалите её.`,
  readAsBaskets: () => 'Заголовка нет, а товары повторяются, поэтому каждая строка прочитана как заказ и его товары.',
  defaultDurations: (n) => `Пустых длительностей, принятых за 1: ${n.count}; первая — у ${quoted(n.name)}.`,
  withoutProduct: (n) => `Строк с заказом, но без товара: ${n.count}; первая — у ${quoted(n.name)}.`,
  similarNames: (n) => `${quoted(n.first)} и ${quoted(n.second)} написаны почти одинаково, но считаются разными.`,
  passedLineNumbers: (n) =>
    `В столбце ${quoted(n.other)} номера строк, поэтому товары взяты из столбца ${quoted(n.chosen)}.`,
  looksLikeLineNumbers: (n) =>
    `Столбец ${quoted(n.name)} прочитан как товары, но похож на номера строк. Если так, выберите другой.`,
  splitCells: (n) => `В ячейках списки; они разбиты по разделителю: ${separatorName(n.separator)}.`,
  spacesInList: (n) =>
    `${quoted(n.name)} прочитано как один грузовик. Если их несколько, поставьте между ними запятые.`,
  mayBeHeading: (n) =>
    `Первая строка, ${listed(n.cells.slice(0, 12))}, прочитана как заказ. Если это заголовок, удалите её.`,
  fillers: (n) => `${quoted(n.text)} в конце строки прочитано как пустая ячейка.`,
  firstColumnNames: () => 'Первая ячейка каждой строки прочитана как название заказа, остальные — как его товары.',
  sameNames: () =>
    'У строк и столбцов одинаковые названия, как в матрице обычного графа. Каждое прочитано и как заказ, и как грузовик.',
  leftOutTotals: (n) => `Пропущены итоги: ${listed(n.names.slice(0, 12))}.`,
  roundedNames: (n) =>
    `Названий, которые, похоже, округлила электронная таблица: ${n.count}, например ${quoted(n.name)}. Разные могли слиться; выгрузите этот столбец заново как текст.`,
  figuresAsNames: (n) =>
    `${quoted(n.name)} и подобные прочитаны как названия, но похожи на цены или время. Проверьте, что в файле заказы.`,
  strayDoors: (n) =>
    `${quoted(n.name)} не задаёт ворота. В тексте пишите «ворота = 2, 3», а для таблицы задайте их отдельно.`,
  countsInCells: (n) => `Количества отделены от названий, как в ${quoted(n.text)}.`,
  belowTotals: (n) => `${quoted(n.name)} стоит ниже итогов и прочитано как заказ. Если это подпись, удалите её.`,
  keptDurations: (n) =>
    `Время ${n.crew === 'unload' ? 'разгрузки' : 'сборки'} везде есть в файле, поэтому заданное не использовано.`,
  quantitiesAsArcs: (n) => `Каждое количество считается одной дугой; первое — в строке ${n.first}.`,
  asAbove: (n) =>
    `Пустых или объединённых ячеек заказа, отнесённых к заказу выше: ${n.count}; первая — в строке ${n.first}.`,
  negativeQuantities: (n) => `Отрицательных количеств, принятых за 0: ${n.count}; первое — в строке ${n.first}.`,
  hiddenRows: (n) =>
    `Скрытых строк: ${n.count}, первая — ${n.first}; они ${n.wereRead ? 'прочитаны вместе с остальными' : 'пропущены'}.`,
  uncomputed: (n) =>
    `Формул, сохранённых без результата и прочитанных как пустые: ${n.count}; первая — в строке ${n.first}. Откройте книгу и сохраните её заново.`,
  unlistedTrucks: (n) =>
    `В строке ${n.first} есть ${quoted(n.name)}, а в списке грузовиков такого нет, поэтому добавлен ещё один грузовик. Проверьте, нет ли опечатки.${n.count > 1 ? ` Всего таких названий: ${n.count}.` : ''}`,
  repeatedHeader: (n) => `Пропущено повторов заголовка: ${n.count}; первый — в строке ${n.first}.`,
  leftOutNoProduct: (n) => `Пропущено строк без товара: ${n.count}; первая — строка ${n.first}.`,
  leftOutBadRows: (n) => `Пропущено строк, которые не удалось прочитать: ${n.count}; первая — строка ${n.first}.`,
  secondHeaderRow: (n) => `Строка ${listed(n.cells.slice(0, 12))} принята за вторую строку заголовка.`,
  maybeSecondHeaderRow: (n) =>
    `Строка ${listed(n.cells.slice(0, 12))} прочитана как данные, но похожа на вторую строку заголовка.`,
  sameHeading: (n) => `Товары взяты из всех столбцов с заголовком ${quoted(n.name)}; таких столбцов ${n.count}.`,
  sameNumber: (n) =>
    `${quoted(n.name)} и ${quoted(n.other)} различаются только нулями; такие названия прочитаны как одно.`,
  oneProduct: (n) =>
    `Во всех строках один и тот же товар: ${quoted(n.name)}. Если это заглушка, выберите другой столбец.`,
  equalsQuotes: (n) => `Ячейки вида ="${excerpt(n.text)}" прочитаны без знака равенства и кавычек.`,
  beforeStart: (n) =>
    `Время раньше начала дня считается началом. Таких мест: ${n.count}, первое — в строке ${n.first}.`,
  errorAsName: (n) =>
    `В строке ${n.first} вместо названия стоит ошибка ${quoted(n.name)}. Все такие ячейки прочитаны как одно название.`,
};
