/** The values at these indices. A loop, because a typed array's `map` would cost a long list more than its geometry. */
export function atIndices(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let at = 0; at < indices.length; at++) picked[at] = values[indices[at]];
  return picked;
}
