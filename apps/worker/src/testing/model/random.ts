/** A small seeded generator (linear congruential), so that a run's choices can be made again. */
export function seeded(seed) {
  let state = Math.imul(seed, 2_654_435_761) >>> 0;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const chance = (share) => next() < share;
  const pick = (items) => items[Math.floor(next() * items.length)];
  /** Mostly an item that suits, so that a command can succeed; sometimes any, so that it is refused. */
  const prefer = (items, suits) => (chance(0.85) && pick(items.filter(suits))) || pick(items);
  return { next, chance, pick, prefer };
}
