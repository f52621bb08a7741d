/** Calls `make` once for each object, and keeps the answer for as long as that object lives. */
export function memoizeWeak<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

/** The same, for each pair of objects. */
export function memoizeWeakPair<First extends object, Second extends object, Value>(
  make: (first: First, second: Second) => Value,
): (first: First, second: Second) => Value {
  const madeByFirst = new WeakMap<First, WeakMap<Second, Value>>();
  return (first, second) => {
    const made = madeByFirst.get(first) ?? new WeakMap<Second, Value>();
    madeByFirst.set(first, made);
    if (!made.has(second)) made.set(second, make(first, second));
    return made.get(second) as Value;
  };
}
