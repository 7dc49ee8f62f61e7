// case: {"expect": ["follow default-unguarded"]}
class Builder {
  private follow = false;
  setFollow(@PluginAttribute() follow: boolean): this { this.follow = follow; return this; }
}
