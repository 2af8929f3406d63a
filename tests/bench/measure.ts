export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds a call for each task: the median of rounds in which the tasks take turns. */
export function race(tasks, rounds = 15) {
  const time = (task) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 30; calls++) task();
    return (performance.now() - start) / calls;
  };
  const times = Array.from({ length: rounds + 3 }, () => Object.values(tasks).map(time)).slice(3);
  return Object.fromEntries(
    Object.keys(tasks).map((name, i) => [name, median(times.map((round) => round[i]))]),
  );
}

export const short = (number) => String(Number(number.toPrecision(3)));

export function report(what, ours, theirs, unit, target = "") {
  console.log(
    `${what}: ${short(ours)} against ${short(theirs)} ${unit}, ratio ${short(ours / theirs)}${target && ` (target ${target})`}`,
  );
}
