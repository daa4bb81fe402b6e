/** The whole file can be read in two ways, so `--keep-going` must not treat this as one bad row. */
export class AmbiguityError extends Error {}
