export { default as LayoutBuilder } from './base/builder.js';
