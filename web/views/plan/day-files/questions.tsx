// What the files leave open. Each control stays once it has been answered, so that the answer can be changed.
import type { JSX } from 'preact';
import { DATE_ORDERS, ENCODINGS, LIMITS, SIDES } from '#wasm';
import { Choice, NumberField, Segmented } from '../../../ui/fields';
import type { Outcome } from './read-request';
import { amend, type DayRequest } from './request';
import { dayWords } from './words';

const ABOUT_ENCODING = ['badEncoding', 'unknownEncoding', 'guessedEncoding'];

export function Questions({ asked, outcome }: { asked: DayRequest; outcome: Outcome }): JSX.Element {
  const words = dayWords();
  const { options, minutes } = asked;
  const { problem, notes, lacking } = outcome;
  const doubtsEncoding = [problem, ...notes].some((item) => item && ABOUT_ENCODING.includes(item.code));
  return (
    <>
      {(problem?.code === 'unclearDate' || options.dates) && (
        <div class="day-question">
          <span>{words.datesLabel}</span>
          <Segmented<(typeof DATE_ORDERS)[number] | ''>
            label={words.datesLabel}
            value={options.dates ?? ''}
            choices={DATE_ORDERS}
            names={words.dates}
            onChange={(dates) => amend({ options: { ...options, dates: dates || undefined } })}
          />
        </div>
      )}
      {SIDES.filter((side) => lacking[side] > 0).map((side) => (
        <div key={side} class="day-question">
          <NumberField
            label={words.lacking[side](lacking[side])}
            value={minutes[side]}
            least={1}
            most={LIMITS.duration}
            onChange={(each) => amend({ minutes: { ...minutes, [side]: each } })}
          />
        </div>
      ))}
      {(doubtsEncoding || options.encoding !== undefined) && (
        <div class="day-question">
          <Choice
            label={words.encoding}
            value={options.encoding ?? ''}
            choices={['', ...ENCODINGS]}
            names={{ '': words.automatic }}
            onChange={(encoding) => amend({ options: { ...options, encoding: encoding || undefined } })}
          />
        </div>
      )}
    </>
  );
}
