// A lab's browser may forbid storage, or have none left. Then nothing is remembered.

export function stored(key: string): string | null {
  try {
    return localStorage.getItem(`pivote.${key}`);
  } catch {
    return null;
  }
}

export function store(key: string, value: string | null): null {
  try {
    if (value === null) localStorage.removeItem(`pivote.${key}`);
    else localStorage.setItem(`pivote.${key}`, value);
  } catch {
    // See above.
  }
  return null;
}
