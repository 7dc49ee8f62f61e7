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

    private String variable = "default";
    private String field = "default";
    private String result = "default";
    private String branch = "default";
    private String referenced = "default";
    private String declared = "default";
    private String mutable = "default";
    private String inferred = "default";
    private String literal = "default";
    private String created = "default";
    private String joined = "default";
    private String constant = "default";
    private String namesake = "default";
    private String uncalled = "default";
    private Mode mode = Mode.FAST;
    private Integer boxed = 1;

    public Builder setVariable(String variable) { this.variable = variable; return this; }

    public Builder injectVariable(@PluginBuilderAttribute("variable") String variable) {
        if (variable != null) {
            this.variable = variable;
        }
        return this;
    }

    public Builder setField(String field) { this.field = field; return this; }

    public Builder injectField(@PluginBuilderAttribute("field") String field) {
        if (field != null) {
            this.field = field;
        }
        return this;
    }

    public Builder setResult(String result) { this.result = result; return this; }

    public Builder injectResult(@PluginBuilderAttribute("result") String result) {
        if (result != null) {
            this.result = result;
        }
        return this;
    }

    public Builder setBranch(String branch) { this.branch = branch; return this; }

    public Builder injectBranch(@PluginBuilderAttribute("branch") String branch) {
        if (branch != null) {
            this.branch = branch;
        }
        return this;
    }

    public Builder setReferenced(String referenced) { this.referenced = referenced; return this; }

    public Builder injectReferenced(@PluginBuilderAttribute("referenced") String referenced) {
        if (referenced != null) {
            this.referenced = referenced;
        }
        return this;
    }

    public Builder setDeclared(String declared) { this.declared = declared; return this; }

    public Builder injectDeclared(@PluginBuilderAttribute("declared") String declared) {
        if (declared != null) {
            this.declared = declared;
        }
        return this;
    }

    public Builder setMutable(String mutable) { this.mutable = mutable; return this; }

    public Builder injectMutable(@PluginBuilderAttribute("mutable") String mutable) {
        if (mutable != null) {
            this.mutable = mutable;
        }
        return this;
    }

    public Builder setInferred(String inferred) { this.inferred = inferred; return this; }

    public Builder injectInferred(@PluginBuilderAttribute("inferred") String inferred) {
        if (inferred != null) {
            this.inferred = inferred;
        }
        return this;
    }

    public Builder setLiteral(@PluginBuilderAttribute String literal) { if (literal != null) { this.literal = literal; } return this; }

    public Builder setCreated(@PluginBuilderAttribute String created) { if (created != null) { this.created = created; } return this; }

    public Builder setJoined(@PluginBuilderAttribute String joined) { if (joined != null) { this.joined = joined; } return this; }

    public Builder setConstant(@PluginBuilderAttribute String constant) { if (constant != null) { this.constant = constant; } return this; }

    public Builder setNamesake(@PluginBuilderAttribute String namesake) { if (namesake != null) { this.namesake = namesake; } return this; }

    public Builder setUncalled(@PluginBuilderAttribute String uncalled) { if (uncalled != null) { this.uncalled = uncalled; } return this; }

    public Builder setMode(@PluginBuilderAttribute Mode mode) { if (mode != null) { this.mode = mode; } return this; }

    public Builder setBoxed(@PluginBuilderAttribute Integer boxed) { if (boxed != null) { this.boxed = boxed; } return this; }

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
