// The words in cells that the reader knows.

// The second "x" is Cyrillic.
export const ARC_MARKS = new Set(['1', 'x', 'х', '×', '✓', '✔', '✅', '☑', '+', 'true', 'yes', 'истина', 'да']);
/** These mean "no" beside ticks. Alone they may mean "yes". */
export const CROSSES = ['✗', '✘', '❌'];
export const NO_ARC_MARKS = new Set(['0', '', '-', '–', ...CROSSES, 'false', 'no', 'ложь', 'нет']);
/** These are too like names to be evidence of a matrix. */
export const OTHER_NO = /^(n|f|nein|non|não|nao|falsch|falso|faux|н|—|\.|n\/?a|nan|none|null)$/i;
export const FILLERS = new Set(['NA', 'NaN', 'nan', 'None', 'NULL', 'null']);
export const PLACEHOLDER = /^(#?n\/?a|nan|none|null|nil|undefined|unknown|tbd|\\N|[-–—?.]+|0+|н\/д|нет)$/i;
export const DITTO = /^([-–—] ?(["“”«»″]|\/\/) ?[-–—]|["”″〃]|ditto|то же)$/i;
export const TOTAL =
  /^((grand |sub|row |column )?-?totals?|total result|sum|σ|(общий )?итог[ои]?|всего|сумма|gesamt(ergebnis|summe)?|summe|total g[ée]n[ée]ral|totale complessivo) ?:?$/i;
export const SUBTOTAL = /^(sub)?total\b|\btotal:?$|^(итого|всего)\s|\sитог$/i;
/** A row or column of this name is a total if it also adds up. */
export const TOTAL_WORD =
  /(^|\P{L})(tota+l\p{L}*|s[ou]mm?[ae]?|all|gesamt\p{L}*|insgesamt|итог\p{L}*|всего|разом|razem|celkem|toplam|yhteensä|összesen)(\P{L}|$)|[合总總]计|合計/iu;
export const PIVOT_LABEL =
  /^((sum|count|average|max|min) (of|-) .+|(row|column) labels|(сумма|количество|число элементов) (по полю|в столбце|-) .+|названия (строк|столбцов))$/i;
/** A pivot table gathers the empty rows of its source under this. */
export const BLANK_LABEL = /^\((blank|empty|пусто)\)$/i;
