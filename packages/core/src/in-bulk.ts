// A model's method may declare a twin that does the same arithmetic for many instants, into one flat array. The twin belongs to
// the function and not to the model, so that `{ ...orbit, motion: another }` cannot inherit one that no longer agrees with it.

/** For each of `count` times, `motions` holds x, y and z of the position and of `order` derivatives. */
export type InBulk = (times: Float64Array, count: number, order: number, motions: Float64Array) => void;

const twins = /* @__PURE__ */ new WeakMap<object, InBulk>();

/** An orbit's `motion` fills the array, and a rotation's `toEarthFixed` turns it in place. Gives the method back. */
export function withBulk<Method extends object>(method: Method, twin: InBulk | undefined): Method {
  if (twin) twins.set(method, twin);
  return method;
}

export function bulkOf<Name extends string>(model: Record<Name, object>, method: Name): InBulk | undefined {
  return twins.get(model[method]);
}
