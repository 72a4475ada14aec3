export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOfInteger(value: bigint): -1 | 0 | 1 {
  return value < 0n ? -1 : value > 0n ? 1 : 0;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return abs(a);
}

export function lcm(a: bigint, b: bigint): bigint {
  return b === 1n ? a : (a / gcd(a, b)) * b;
}

/** The same direction with no common factor left. */
export function primitive(vector: bigint[]): bigint[] {
  let common = 0n;
  for (const entry of vector) {
    common = gcd(entry, common);
    if (common === 1n) return vector;
  }
  return common === 0n ? vector : vector.map((entry) => entry / common);
}
