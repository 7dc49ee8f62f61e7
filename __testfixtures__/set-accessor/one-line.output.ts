import { inject } from 'inversify';

class Picker { format!: string; size!: number; private id = 1; @inject('format') protected set injectedFormat(format: string) { this.format = format; } @inject('size') protected set injectedSize(size: number) { this.size = size; } focus() {} }

class Page { private title!: string; constructor() {} @inject('title') protected set injectedTitle(title: string) { this.title = title; } }
