import { createTransform } from '../loader';

/** Renames `setIsX` to `setX`. */
export default createTransform(['strip-is-prefix']);
