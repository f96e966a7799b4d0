/** Where something is within a device, as far down as is known. */
export interface Place {
  terminal: number;
  shelf?: number;
  slot?: number;
  circuit?: number;
}

/** Each number that is given must match. */
export interface PlaceFilter {
  terminal?: number | null;
  shelf?: number | null;
  slot?: number | null;
}
