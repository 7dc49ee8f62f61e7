import { inject } from 'inversify';

class Picker { @inject('format') format!: string; @inject('size') size!: number; private id = 1; focus() {} }

class Page { @inject('title') private title!: string; constructor() {} }
