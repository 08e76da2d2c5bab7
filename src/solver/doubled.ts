/** A copy with twice the room. Doubling makes a growing array cost O(1) an item. */
export function doubled<Numbers extends Int32Array | Float64Array>(numbers: Numbers): Numbers {
  const room = 2 * numbers.length;
  const copy = numbers instanceof Int32Array ? new Int32Array(room) : new Float64Array(room);
  copy.set(numbers);
  return copy as Numbers;
}
