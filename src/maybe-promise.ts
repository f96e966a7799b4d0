/** A warm read gives its value at once: a promise for each of thousands of fields would cost more than all the rest. */
export type MaybePromise<T> = T | Promise<T>;

export function andThen<A, B>(value: MaybePromise<A>, next: (value: A) => MaybePromise<B>): MaybePromise<B> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Like a promise's `catch`. What `instead` throws comes as a rejection, so that `allOf` hears of every failure. */
export function recover<T>(work: () => MaybePromise<T>, instead: (error: unknown) => T): MaybePromise<T> {
  try {
    const value = work();
    return value instanceof Promise ? value.catch(instead) : value;
  } catch (error) {
    return Promise.resolve(error).then(instead);
  }
}

export function allOf<T>(values: MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as T[]);
}
