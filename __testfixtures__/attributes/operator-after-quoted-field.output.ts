// case: { "fragment": true, "expect": ["in decorator-unseen"] }
class Builder {
  'content-type' = 'text';
  in?: string

  constructor(private id: string) {}

  instanceof?: string

  setIn(@PluginAttribute('in') value?: string): this {
    this.in = value
    return this
  }

  setInstanceof(@PluginAttribute('instanceof') value?: string): this {
    this.instanceof = value
    return this
  }
}
