export { inject as wire, named } from 'inversify';
export * from 'inversify';
