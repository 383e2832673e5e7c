/**
 * Gives a function that adds fields to an object, each computed from `source` when first read. They
 * are own and enumerable, so a spread copies them. All objects share the getters: with a closure
 * each, engines keep every object as a hash table, which doubles the time for a large package.
 */
export function lazyFields<Source, Fields extends object>(
  compute: {
    readonly [Key in keyof Fields]: (source: Source) => Fields[Key];
  } & Record<string, (source: Source) => unknown>,
): <Target extends object>(target: Target, source: Source) => Target & Fields {
  const STATE = Symbol("lazy");
  type Holder = { readonly [STATE]: { source: Source; values?: Partial<Fields> } };
  const descriptors: [string, PropertyDescriptor][] = [];
  const computers: { readonly [Key in keyof Fields]: (source: Source) => Fields[Key] } = compute;
  for (const key in computers) {
    const get = function (this: Holder): unknown {
      const values: Partial<Fields> = (this[STATE].values ??= {});
      return key in values ? values[key] : (values[key] = computers[key](this[STATE].source));
    };
    descriptors.push([key, { get, enumerable: true, configurable: true }]);
  }
  return <Target extends object>(target: Target, source: Source) => {
    Object.defineProperty(target, STATE, { value: { source, values: undefined } });
    for (const [key, descriptor] of descriptors) {
      if (!(key in target)) Object.defineProperty(target, key, descriptor);
    }
    // The compiler cannot see what `defineProperty` adds.
    return target as Target & Fields;
  };
}
