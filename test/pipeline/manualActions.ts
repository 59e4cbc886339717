/** An action whose calls the test ends by hand. */
export function manual() {
  const calls = {};
  const action = (node) =>
    new Promise((resolve, reject) => (calls[node.value] = { resolve, reject }));
  return { calls, action, started: () => Object.keys(calls).join(" ") };
}

/** A list that gets "resolved", or the error, once the promise settles. */
export function watch(promise) {
  const outcomes = [];
  promise.then(
    () => outcomes.push("resolved"),
    (error) => outcomes.push(error),
  );
  return outcomes;
}
