export { createTransform } from '../src/jscodeshift/transform';
