// case: { "fragment": true, "expect": ["in decorator-unseen"] }
class Builder {
  'content-type' = 'text'
  @PluginAttribute() in?: string

  constructor(private id: string) {}

  @PluginAttribute() instanceof?: string
}
