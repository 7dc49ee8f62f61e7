import { createTransform } from '../loader';

/** Makes setters return their object. */
export default createTransform(['chain-setters']);
