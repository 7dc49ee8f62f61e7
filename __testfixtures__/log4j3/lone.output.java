// case: {"lone": true, "fragment": true, "expect": ["follow parameter-names-unknown"]}
public class Builder {
    private boolean follow;

    private boolean direct;

    public Builder setFollow(@PluginAttribute boolean follow) {
        this.follow = follow;
        return this;
    }

    public Builder setDirect(@PluginAttribute boolean direct) {
        this.direct = direct;
        return this;
    }
}
