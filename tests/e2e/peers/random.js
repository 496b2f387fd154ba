export const several = (count, make) => Array.from({ length: count }, make);

/** Gives random integers between two bounds, both included, in an order that the seed fixes. */
export function seeded(state) {
  return (least, most) => {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least + 1));
  };
}
