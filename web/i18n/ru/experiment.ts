import type * as en from '../en/experiment';
import { countRu } from '../grammar';

const instances = (count: number): string => countRu(count, 'пример', 'примера', 'примеров');

export const experiment: typeof en.experiment = {
  toolsLabel: 'Инструмент',
  tools: { compare: 'Сравнение', worst: 'Худший случай', exercises: 'Упражнения', mark: 'Проверить ответы' },
  intros: {
    compare:
      'Насколько Gr и PD2 далеки от оптимума на случайных примерах? Отношение 1,1 — это на 10% дольше. Плотность — вероятность того, что заказу нужен данный грузовик.',
    worst: 'Поиск примера заданного размера с единичными длительностями, на котором алгоритм работает хуже всего.',
    exercises: 'Разные примеры одного вида: ссылками, на бумаге или для Moodle, с ответами.',
    mark: 'По строке на каждую ссылку с ответом. Все оценки заново вычисляются по условию и ответам.',
  },
  progress: 'Ход расчёта',
  again: 'Продолжить',
  stopped: 'Остановлено.',
  replaying: 'Повторяем расчёт до места остановки…',

  sweep: 'Параметр',
  sweeps: { density: 'Плотность', ratio: 'm/n' },
  samples: 'Примеров в точке',
  parameters: { density: 'плотность дуг', ratio: 'заказов на грузовик, m/n' },
  plot: {
    ratio: 'длина расписания / оптимум',
    guarantee: 'оценка теоремы 1 для Gr (средняя)',
    unproved: 'оптимум не доказан',
    decimalMark: ',',
  },
  plotLabel: 'Отношение длины расписания к оптимуму в зависимости от параметра. Те же числа есть в таблице.',
  plotKey: 'Точка — один пример. Прямоугольник охватывает среднюю половину, линии соединяют средние.',
  openDot: 'Щёлкните точку, чтобы открыть её.',
  solved: (proved, count) =>
    proved === count
      ? `${instances(count)}, оптимум доказан для каждого.`
      : `${instances(count)}; без доказанного оптимума: ${count - proved}, они не входят в статистику.`,
  alsoRun: 'Вместе с Gr и PD2',
  dot: (makespans, lower, best) =>
    `${makespans}, оптимум ${lower === best ? best : `не доказан: от ${lower} до ${best}`}`,
  columns: { proved: 'Доказано', mean: 'среднее', worst: 'худшее', optimal: 'оптимален', guarantee: 'Оценка' },
  openWorst: (ratio) => `${ratio}: открыть этот пример`,

  algorithm: 'Алгоритм',
  tried: (count) => `Проверено: ${instances(count)}.`,
  worstSoFar: 'Худший из найденных',
  shrunk: 'Худший найденный пример, из которого нельзя убрать ни операцию, ни дугу',
  ratio: (name, makespan, optimum, ratio) => `У ${name} длина ${makespan} при оптимуме ${optimum}: отношение ${ratio}.`,
  alwaysOptimal: (name) => `${name} оптимален на всех проверенных примерах.`,
  tightFamily: 'Для сравнения: семейство из статьи даёт для Gr 16/12 при n = m = 11 и стремится к 3/2.',
  openInstance: 'Открыть этот пример',
  longer: 'Искать дольше',

  kind: 'Вид',
  kinds: {
    d2: 'Из класса D2',
    greedyNotOptimal: 'Gr не оптимален',
    tieBreakMatters: 'Важен выбор среди равных',
    neitherOptimal: 'Ни Gr, ни PD2 не оптимальны',
  },
  count: 'Сколько',
  noneExist: (count) =>
    count === 0
      ? 'Таких примеров этого размера не существует.'
      : `При этом размере существует только ${instances(count)} такого вида.`,
  gaveUp: (count) => `Поиск нашёл ${instances(count)} такого вида и остановился; возможно, есть и другие.`,
  partLabel: 'Что показать и напечатать',
  parts: { sheet: 'Задания', key: 'Ответы' },
};
