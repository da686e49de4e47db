// Typed rules through the library and the command line. The core's own tests cover the choice of trucks.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CrossdockError, writeInstance } from '../../dist/index.js';
import { core, crossdock, worked } from '../support.js';

const ONE = { inbound: [{ duration: 2 }], outbound: [{ duration: 3, needs: [0] }] };
const FACTS = { duration: 2, successors: 1, work: 3, needs: 1, share: 3, releases: 3, missing: 1 };
const valuesOf = (rule) => core.run(ONE, { algorithm: 'rule', rule }).values;

const OPERATORS = {
  '+': [1, (left, right) => left + right],
  '-': [1, (left, right) => left - right],
  '*': [2, (left, right) => left * right],
  '/': [2, (left, right) => (right === 0 ? 0 : left / right)],
};
const within = ({ text, rank }, least) => (rank < least ? `(${text})` : text);

/** An expression as text, with no more brackets than it needs, and its value. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...Object.entries(FACTS)).map(([text, value]) => ({ text, value, rank: 3 })),
    fc.nat(400).map((hundredths) => ({ text: String(hundredths / 100), value: hundredths / 100, rank: 3 })),
    tie('expression').map((inner) => ({ text: `-${within(inner, 3)}`, value: -inner.value, rank: 3 })),
    fc.tuple(fc.constantFrom('min', 'max'), tie('expression'), tie('expression')).map(([name, left, right]) => ({
      text: `${name}(${left.text},${right.text})`,
      value: Math[name](left.value, right.value),
      rank: 3,
    })),
    fc
      .tuple(fc.constantFrom(...Object.entries(OPERATORS)), tie('expression'), tie('expression'))
      .map(([[sign, [rank, apply]], left, right]) => ({
        text: `${within(left, rank)} ${sign} ${within(right, rank + 1)}`,
        value: apply(left.value, right.value),
        rank,
      })),
  ),
}));

test('a well-formed rule has the values that arithmetic gives', () => {
  fc.assert(
    fc.property(fc.array(expression, { minLength: 1, maxLength: 2 }), (parts) => {
      expect(valuesOf(parts.map(({ text }) => text).join(', '))).toEqual(parts.map(({ value }) => value + 0));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a damaged rule is read, or refused with a position in it', () => {
  const damaged = fc
    .tuple(expression, fc.nat(), fc.nat(3), fc.string({ unit: 'binary', maxLength: 2 }))
    .map(([{ text }, at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));
  fc.assert(
    fc.property(damaged, (rule) => {
      try {
        expect(valuesOf(rule).every(Number.isFinite)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(CrossdockError);
        const { position, text } = error.cause;
        expect(
          [...rule.toWellFormed()]
            .slice(position - 1)
            .join('')
            .startsWith(text),
        ).toBe(true);
        expect(error.message).toMatch(new RegExp(`^Rule, character ${position}: `));
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a rule is never run as JavaScript, and a long one is refused', () => {
  expect(() => valuesOf('process.exit(1)')).toThrow('“process” is not a name');
  expect(() => valuesOf('1+'.repeat(5e6))).toThrow('at most 500 characters');
  expect(() => valuesOf(7)).toThrow('rule must be text');
});

test('a rule whose facts would change without end is refused, and one without them runs', () => {
  const trucks = Array.from({ length: 60_000 }, () => ({}));
  const instance = { inbound: trucks, outbound: [{ needs: trucks.map((_, truck) => truck) }] };
  expect(() => core.solve(instance, { algorithm: 'rule', rule: `missing${' + 1'.repeat(100)}` })).toThrow('too slow');
  expect(core.solve(instance, { algorithm: 'rule', rule: 'releases' }).makespan).toBe(60_001);
});

test.each([
  [
    ['solve', '-', '--algorithm', 'rule', '--rule', 'relases - 1'],
    'Rule, character 1: “relases” is not a name. Did you mean “releases”?',
  ],
  [['experiment', '--rule', 'work +'], 'Rule, character 7: A number or a name is missing at the end.'],
  [['solve', '-', '--algorithm', 'rule'], 'Give the rule too, as in --rule "releases - duration".'],
  [['solve', '-', '--algorithm', 'pd2', '--rule', 'work'], '--rule goes with --algorithm rule.'],
])('%j is refused', (args, message) => {
  expect(crossdock(args, writeInstance(worked, 'typed'))).toMatchObject({
    status: 2,
    stderr: `crossdock: ${message}\n`,
  });
});
