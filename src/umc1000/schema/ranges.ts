/** The description of every argument that names a shelf. */
export const SHELF_RANGE = "From 1 to 8, or to `CpuFeatures.maxShelves` on a larger system.";
