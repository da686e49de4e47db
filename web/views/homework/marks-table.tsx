import type { JSX } from 'preact';
import { aboveOptimum, notesOn, tasksIn, type Mark, type Verdict } from '#wasm';
import { texts } from '../../i18n';
import { addressHere } from '../../share/links';
import { ScrollArea } from '../../ui/scroll-area';

const SIGNS: Record<Verdict, string> = { right: '✓', wrong: '✗', blank: '–', unknown: '?' };

/** A chat log also has the links that were sent out. */
const isUntouched = ({ kind, student, answers }: Mark): boolean =>
  kind === 'answer' && student === '' && Object.values(answers).every((verdict) => verdict === 'blank');

export function MarksTable({ marks }: { marks: readonly Mark[] }): JSX.Element {
  const t = texts.value;
  const { columns, names, verdicts } = t.homework;
  const tasks = tasksIn(marks);
  const headings = [
    '#',
    columns.student,
    columns.title,
    ...tasks.map((task) => names[task]),
    columns.score,
    columns.above,
    columns.notes,
  ];
  const row = (mark: Mark): JSX.Element => {
    const { answers, fragment } = mark;
    const notes = notesOn(mark, t);
    if (fragment === null) return <td colSpan={headings.length - 1}>{notes}</td>;
    return (
      <>
        <th scope="row">
          <a href={addressHere(fragment)} target="_blank" rel="noreferrer">
            {mark.student || t.marks.unnamed(mark.context)}
          </a>
        </th>
        <td>{mark.title}</td>
        {tasks.map((task) => {
          const verdict = answers[task];
          return (
            <td key={task} class="sign" data-verdict={verdict}>
              {verdict && (
                <span role="img" aria-label={verdicts[verdict]} title={verdicts[verdict]}>
                  {SIGNS[verdict]}
                </span>
              )}
            </td>
          );
        })}
        <td class="sign">
          {mark.score}/{Object.keys(answers).length}
        </td>
        <td class="sign">{aboveOptimum(mark)}</td>
        <td>{isUntouched(mark) ? t.marks.untouched : notes}</td>
      </>
    );
  };
  return (
    <ScrollArea label={t.marks.tableLabel}>
      <table class="data marks">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {marks.map((mark) => (
            <tr key={mark.row} class={mark.kind === 'damaged' || mark.altered === true ? 'flagged' : undefined}>
              <td>{mark.row}</td>
              {row(mark)}
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}
