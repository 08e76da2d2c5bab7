/** A copy of the array that is twice as long. Doubling lets a list grow in O(1) amortised time for each item. */
export function doubleCapacity<Numbers extends Int32Array | Float64Array>(numbers: Numbers): Numbers {
  const capacity = 2 * numbers.length;
  const copy = numbers instanceof Int32Array ? new Int32Array(capacity) : new Float64Array(capacity);
  copy.set(numbers);
  return copy as Numbers;
}
