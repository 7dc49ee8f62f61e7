// case: {"lone": true, "fragment": true, "expect": ["follow parameter-names-unknown"]}
public class Builder {
    @PluginBuilderAttribute
    private boolean follow;

    @PluginBuilderAttribute
    private boolean direct;

    public Builder setFollow(boolean follow) {
        this.follow = follow;
        return this;
    }
}
