// case: {"expect": ["follow default-unguarded"]}
class Builder {
  @PluginBuilderAttribute() private follow = false;
  setFollow(follow: boolean) { this.follow = follow; return this; }
}
