/** A doubt about the whole file, which leaving out one row's key would not put right. */
export class AmbiguityError extends Error {}
