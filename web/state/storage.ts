// Browser storage can be blocked, full or corrupt, and none of that may break the page.
import * as v from 'valibot';

type Area = 'localStorage' | 'sessionStorage';

const PREFIX = 'crossdock.';

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function load<Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  area: Area = 'localStorage',
): Value | undefined {
  return attempt(() => v.parse(schema, JSON.parse(window[area].getItem(PREFIX + key) ?? '')));
}

/** False when it could not be saved. `undefined` removes the key. */
export function save(key: string, value: unknown, area: Area = 'localStorage'): boolean {
  return (
    attempt(() => {
      if (value === undefined) window[area].removeItem(PREFIX + key);
      else window[area].setItem(PREFIX + key, JSON.stringify(value));
      return true;
    }) ?? false
  );
}

export function keysUnder(start: string, area: Area = 'localStorage'): string[] {
  const keys = attempt(() => Object.keys(window[area])) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
}
