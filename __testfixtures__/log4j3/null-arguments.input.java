// case: {"expect": ["variable many-guards", "literal null-keeps-default", "created null-keeps-default", "joined null-keeps-default", "constant null-keeps-default", "namesake null-keeps-default", "uncalled null-keeps-default", "mode null-keeps-default", "boxed null-keeps-default"]}
package log4j3.null_arguments;

import java.util.Map;
import java.util.function.Consumer;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

interface Declaring {
    Builder setDeclared(String declared);
}

class Other {
    void setNamesake(String namesake) {}
}

public final class Builder implements Declaring {
    enum Mode { FAST, SLOW }

    static final String NAME = "name";
    static String changing = "name";

    @PluginBuilderAttribute private String variable = "default";
    @PluginBuilderAttribute private String field = "default";
    @PluginBuilderAttribute private String result = "default";
    @PluginBuilderAttribute private String branch = "default";
    @PluginBuilderAttribute private String referenced = "default";
    @PluginBuilderAttribute private String declared = "default";
    @PluginBuilderAttribute private String mutable = "default";
    @PluginBuilderAttribute private String inferred = "default";
    @PluginBuilderAttribute private String literal = "default";
    @PluginBuilderAttribute private String created = "default";
    @PluginBuilderAttribute private String joined = "default";
    @PluginBuilderAttribute private String constant = "default";
    @PluginBuilderAttribute private String namesake = "default";
    @PluginBuilderAttribute private String uncalled = "default";
    @PluginBuilderAttribute private Mode mode = Mode.FAST;
    @PluginBuilderAttribute private Integer boxed = 1;

    public Builder setVariable(String variable) { this.variable = variable; return this; }

    public Builder setField(String field) { this.field = field; return this; }

    public Builder setResult(String result) { this.result = result; return this; }

    public Builder setBranch(String branch) { this.branch = branch; return this; }

    public Builder setReferenced(String referenced) { this.referenced = referenced; return this; }

    public Builder setDeclared(String declared) { this.declared = declared; return this; }

    public Builder setMutable(String mutable) { this.mutable = mutable; return this; }

    public Builder setInferred(String inferred) { this.inferred = inferred; return this; }

    public Builder setLiteral(String literal) { this.literal = literal; return this; }

    public Builder setCreated(String created) { this.created = created; return this; }

    public Builder setJoined(String joined) { this.joined = joined; return this; }

    public Builder setConstant(String constant) { this.constant = constant; return this; }

    public Builder setNamesake(String namesake) { this.namesake = namesake; return this; }

    public Builder setUncalled(String uncalled) { this.uncalled = uncalled; return this; }

    public Builder setMode(Mode mode) { this.mode = mode; return this; }

    public Builder setBoxed(Integer boxed) { this.boxed = boxed; return this; }

    void mayPassNull(Builder other, Declaring declaring, String text, Map<String, String> settings) {
        other.setVariable(text).setField(field).setResult(settings.get("result"));
        other.setBranch(settings.isEmpty() ? "empty" : text).setMutable(changing);
        var inferred = NAME;
        inferred = text;
        other.setInferred(inferred);
        Consumer<String> consumer = other::setReferenced;
        declaring.setDeclared(text);
    }

    void neverPassesNull(Builder other, Other unrelated, String text, int number) {
        other.setLiteral("text").setCreated(new String(text)).setJoined("a" + text);
        other.setConstant(NAME).setConstant(Builder.NAME).setMode(Mode.SLOW).setBoxed(number);
        unrelated.setNamesake(text);
    }
}
