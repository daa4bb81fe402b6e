/** Puts off making something until it is first needed. It is tried only once, even if it gives nothing. */
export function lazily<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}
