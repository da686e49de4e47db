import type * as en from '../en/teaching';
import { countRu, formRu, listRu } from '../grammar';

const successors = (count: number): string => countRu(count, 'последователь', 'последователя', 'последователей');

export const results: typeof en.results = {
  label: 'Расписания',
  names: { greedy: 'Gr', pd2: 'PD2', exact: 'Оптимум' },
  bestSoFar: 'Рекорд',
  mottos: { greedy: 'сначала самый нужный грузовик', pd2: 'сначала самый дешёвый заказ', exact: 'точный поиск' },
  chart: {
    unload: 'разгрузка',
    assemble: 'сборка',
    idle: 'простой',
    waitsFor: (truck) => `ждёт: ${truck}`,
    lowerBound: (value) => `нижняя граница ${value}`,
  },
  optimal: 'оптимально',
  proved: 'доказан',
  above: (gap, percent) => `на ${gap} больше оптимума (+${percent}%)`,
  between: (least, most) =>
    least === 0 ? `больше оптимума не более чем на ${most}` : `на ${least}–${most} больше оптимума`,
  greedyGuarantee: (upper, ratio) =>
    `Теорема 1 гарантирует здесь длину не более ${upper} и отношение к оптимуму не более ${ratio}.`,
  needsUnit: (theorem) => `Гарантии нет: теореме ${theorem} нужны единичные длительности.`,
  pd2Guarantee: 'Теорема 2 гарантирует оптимум: у каждого грузовика ровно два последователя.',
  outsideD2: (truck, degree) => `Гарантии нет: у ${truck} ${successors(degree)}, а теореме 2 нужно ровно два.`,
  nothingToDo: 'Планировать пока нечего. Добавьте грузовик или заказ.',
  byInbound: (load, tail) =>
    tail === 0
      ? `Короче нельзя: одна только разгрузка длится ${load}.`
      : `Короче нельзя: разгрузка длится ${load}, а сборка после последнего грузовика — не меньше ${tail}.`,
  byOutbound: (load, head) =>
    head === 0
      ? `Короче нельзя: одна только сборка длится ${load}.`
      : `Короче нельзя: сборка длится ${load}, и ни один заказ не начать раньше момента ${head}.`,
  byJohnson: (bound) => `Короче нельзя: правило Джонсона даёт ${bound}, даже если убрать часть дуг.`,
  bySearch: (deadline) => `Короче нельзя: завершённый перебор исключил все расписания длины ${deadline} и меньше.`,
  searching: (lower, upper) => `Идёт поиск: оптимум лежит между ${lower} и ${upper}.`,
  unproved: (lower, upper, seconds) => `За ${seconds} с не доказано: оптимум лежит между ${lower} и ${upper}.`,
  moreTime: (seconds) => `Искать ещё ${seconds} с`,
  chartLabel: (name) => `Диаграмма Ганта: ${name}. Стрелки переходят по операциям.`,
  starts: (greedy, pd2, best) => `Начало: ${greedy} у Gr, ${pd2} у PD2 и ${best} в лучшем расписании.`,
  pointHint: 'Наведите на операцию, чтобы увидеть её связи.',
  mergedHint: 'Слишком узкие полосы слиты; увеличьте масштаб, чтобы их различить.',
  table: 'Таблица',
  columns: { machine: 'Машина', name: 'Название', start: 'Начало', end: 'Конец' },
  tableCut: (shown) =>
    `Для каждой машины показано не более ${countRu(shown, 'операции', 'операций', 'операций')}. В экспорте есть все.`,
  find: 'Найти по названию',
  findHint: 'Enter покажет операцию на следующей диаграмме',
  notFound: 'Грузовика или заказа с таким названием нет.',
  zoomIn: 'Увеличить',
  zoomOut: 'Уменьшить',
  zoomAll: 'Целиком',
  panLeft: 'Сдвинуть к началу',
  panRight: 'Сдвинуть к концу',
};

export const step: typeof en.step = {
  algorithmLabel: 'Алгоритм',
  first: 'В начало',
  back: 'Назад',
  next: 'Далее',
  play: 'Пуск',
  pause: 'Пауза',
  speed: 'Скорость',
  scrubber: 'Шаг',
  position: (current, last) => `Шаг ${current} из ${last}`,
  predict: 'Угадывать',
  codeLabel: 'Псевдокод',
  tooLarge: (most) =>
    `По шагам можно пройти пример, в котором не более ${countRu(most, 'операции', 'операций', 'операций')}, а здесь их больше. Возьмите пример поменьше или откройте раздел «Решение».`,
  code: {
    greedy: [
      'Найти полустепени исхода $d^A$ грузовиков и захода $d^B$ заказов.',
      'Разгружать по невозрастанию $d^A$, при равенстве — по невозрастанию $d^A / Σ d^B$.',
      'Найти наименьшее $q$, при котором у первых $q$ грузовиков дуг больше, чем $Σ d^A − m$.',
      'Время готовности заказа $r_j$ — конец разгрузки его последнего грузовика.',
      'Собирать по неубыванию $r_j$, каждый заказ как можно раньше.',
    ],
    pd2: [
      'Собрать все заказы, у которых не осталось предшественников.',
      'Взять заказ с наименьшей полустепенью захода.',
      'Разгрузить его грузовики и удалить их вместе с дугами.',
      'Собрать заказ и удалить его. Повторять, пока есть заказы.',
      'Разбить расписание на блоки и состыковать их.',
    ],
  },
  keys: {
    degrees: 'У грузовиков: $d^A$ и $d^A / Σ d^B$. У заказов: $d^B$.',
    releases: 'У грузовиков: $d^A$ и $d^A / Σ d^B$. У заказов: время готовности $r_j$.',
    blocks: 'У каждой операции указан её блок.',
    remaining: 'У заказа указано, сколько грузовиков он ещё ждёт.',
  },
  start: {
    greedy: 'Gr сначала упорядочивает грузовики, начиная с самых нужных, а затем расставляет заказы.',
    pd2: 'PD2 каждый раз берёт заказ, который ближе всех к готовности.',
  },
  countDegrees: (arcs) =>
    `В графе ${countRu(arcs, 'дуга', 'дуги', 'дуг')}: считаем, скольким заказам нужен каждый грузовик и сколько грузовиков нужно каждому заказу.`,
  byDegree: (truck, degree, rival, rivalDegree) =>
    `Следующим идёт ${truck}: у него наибольшая полустепень исхода, ${degree} против ${rivalDegree} у ${rival}.`,
  byFraction: (truck, degree, rival, fraction, rivalFraction) =>
    `У ${truck} и ${rival} полустепень исхода равна ${degree}, и ${truck} идёт раньше, так как его дробь больше: ${fraction} против ${rivalFraction}.`,
  byIndex: (truck, degree, rival, fraction) =>
    `У ${truck} и ${rival} равны и полустепень исхода ${degree}, и дробь ${fraction}, поэтому ${truck} идёт раньше лишь по номеру.`,
  withoutRival: (truck, degree, fraction) =>
    `Следующим идёт ${truck}: полустепень исхода ${degree}, дробь ${fraction}.`,
  lastTruck: (truck) => `Остался только грузовик ${truck}, он идёт последним.`,
  findQ: (q, covered, arcs, orders, threshold) =>
    `После ${countRu(q, 'грузовика', 'грузовиков', 'грузовиков')} число дуг, ${covered}, впервые превышает ${arcs} − ${orders} = ${String(threshold).replace('-', '−')}, поэтому q = ${q}`,
  qPromise: (upper) => `, и теорема 1 обещает длину не более ${upper}.`,
  qNoPromise: ', но при неединичных длительностях это ничего не гарантирует.',
  releaseOrders:
    'Заказ готов к выполнению, когда разгружен его последний грузовик, или в момент 0, если грузовики ему не нужны.',
  placeAfterIdle: (order, release, free) =>
    `У ${order} наименьшее время готовности, ${release}, поэтому M2 простаивает с момента ${free} и начинает его в момент ${release}.`,
  placeAtOnce: (order, release, start) =>
    `У ${order} наименьшее время готовности, ${release}, и он начинается в момент ${start}, как только свободна M2.`,
  greedyDone: (makespan, lower) => `Длина расписания Gr равна ${makespan} при нижней границе ${lower}.`,
  takeReady: (order, start) => `У ${order} не осталось предшественников, и он ставится на M2 в момент ${start}.`,
  choose: (order, missing, tied, block, opens) =>
    `У ${order} наименьшая полустепень захода, ${missing}${tied.length > 0 ? ` (как и у ${listRu(tied)}, но его номер меньше)` : ''}, и он ${opens ? 'даёт начало блоку' : 'продолжает блок'} BL${block}.`,
  unload: (truck, order, start, end, arcs) =>
    `Грузовик ${truck} нужен заказу ${order}: он разгружается с ${start} до ${end} и удаляется из графа вместе с ${countRu(arcs, 'дугой', 'дугами', 'дугами')}.`,
  unloadUnneeded: (truck, start) =>
    `Грузовик ${truck} не нужен ни одному заказу и разгружается в конце, с момента ${start}.`,
  assemble: (order, release, start) => `Заказ ${order} готов в момент ${release} и ставится на M2 в момент ${start}.`,
  blocksApart: (count) =>
    `Расписание распадается на ${countRu(count, 'блок', 'блока', 'блоков')}: в отступе блока работает только M1, а в выступе — только M2.`,
  blocksJoined: (makespan) =>
    `После стыковки на M1 нет простоев, выступ блока может накладываться на отступ следующего, и длина расписания равна ${makespan}.`,
  head: (length) => `отступ ${length}`,
  tail: (length) => `выступ ${length}`,
  ask: {
    rankTruck: 'Какой грузовик Gr разгрузит следующим?',
    placeOrder: 'Какой заказ Gr соберёт следующим?',
    takeOrder: 'Какой заказ PD2 возьмёт следующим?',
  },
  right: 'Верно.',
  alsoRight: (picked, taken) =>
    `Верно: правило допускает ${picked}. Оно допускает и ${taken}, и дальше идёт этот вариант, так как его номер меньше.`,
  fewerSuccessors: (truck, degree, most) =>
    `Не ${truck}: у него ${successors(degree)}, а у другого грузовика — ${most}.`,
  smallerFraction: (truck, fraction, best) =>
    `Не ${truck}: полустепень исхода та же, но его дробь ${fraction} меньше дроби ${best} у другого грузовика.`,
  laterRelease: (order, release, earliest) =>
    `Не ${order}: он готов в момент ${release}, а другой заказ — в момент ${earliest}.`,
  moreNeeds: (order, missing, fewest) =>
    `Не ${order}: ему ${formRu(missing, 'нужен', 'нужны', 'нужны')} ещё ${countRu(missing, 'грузовик', 'грузовика', 'грузовиков')}, а другому заказу — ${fewest === 0 ? 'ни одного' : `только ${fewest}`}.`,
};

export const tryIt: typeof en.tryIt = {
  title: 'Расставьте грузовики по-своему',
  hint: 'Перетащите грузовик или выберите его и нажимайте стрелки. Заказы выполняются как можно раньше.',
  listLabel: 'Ваша последовательность грузовиков',
  place: (truck, place, count) => `${truck}, место ${place} из ${count}`,
  cut: (shown, count) => `Здесь можно переставлять только первые грузовики: ${shown} из ${count}.`,
  yours: 'Ваше расписание',
  reached: 'Вы достигли оптимума!',
  canImprove: 'Есть расписание короче.',
  unknown: 'Более короткое расписание не найдено, но пока и не исключено.',
  gap: (start, end, order, truck) => `С ${start} до ${end} M2 простаивает: заказ ${order} ждёт грузовик ${truck}.`,
  moreGaps: (count) => `И ещё ${countRu(count, 'простой', 'простоя', 'простоев')}.`,
  noGaps: 'На M2 нет простоев.',
  reveal: 'Показать ответы',
  hide: 'Скрыть ответы',
  reset: 'Начать заново',
};
