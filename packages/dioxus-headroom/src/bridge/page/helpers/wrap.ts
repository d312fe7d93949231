/** Wraps a method of the browser's whose calls no event tells of. Returns a function that unwraps it. */
export function wrap<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrapperFor: (original: Owner[Name]) => Owner[Name],
): () => void {
  const original = owner[name];
  const wasOwn = Object.hasOwn(owner, name);
  const wrapper = (owner[name] = wrapperFor(original));
  return () => {
    // If another library has wrapped the method since, its wrapper must stay.
    if (owner[name] !== wrapper) return;
    if (wasOwn) owner[name] = original;
    else delete owner[name];
  };
}
