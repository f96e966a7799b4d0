/** The names of the bits that are set. Bits that have no name come to one `UNRECOGNIZED`. */
export function namesOfBits<Name extends string>(bits: Record<Name, number>, mask: number): (Name | "UNRECOGNIZED")[] {
  const names = (Object.keys(bits) as Name[]).filter((name) => mask & bits[name]);
  const unnamed = names.reduce((left, name) => left & ~bits[name], mask);
  return unnamed === 0 ? names : [...names, "UNRECOGNIZED"];
}
