/** Source that javac 25 compiles without preview features, unless its name says so. Each may follow an import. */
export const JAVA_SYNTAX: Record<string, string> = {
  'a final pattern': 'class A { int f(Object o) { return switch (o) { case final String s -> 1; default -> 0; }; } }',
  'several patterns': `class A { sealed interface S {} record X() implements S {} record Y() implements S {}
    int f(S s) { return switch (s) { case X _, Y _ -> 1; }; } }`,
  'a qualified record pattern': `class A { sealed interface S { record X<T>(T a) implements S {} }
    int f(S o) { return switch (o) { case S.X<?>(var a) when a != null -> 1; case S.X(_) -> 2; }; } }`,
  'unnamed variables': `class A { void f(java.util.List<AutoCloseable> all) { for (var _ : all) { int _ = 1, _ = 2; }
    try (var _ = all.get(0)) {} catch (Exception _) {} java.util.function.BinaryOperator<A> b = (_, _) -> this; } }`,
  'null with default':
    'class A { int f(Object o) { return switch (o) { case String _ -> 1; case null, default -> 0; }; } }',
  'a module import': 'import module java.base;\nclass A { List<String> names; }',
  'statements before super':
    'class A { int x; A(int y) { if (y < 0) throw new Error(); this(); } A() { x = 1; super(); } }',
  'a compact source file': 'private static final int SIZE = 1;\nString name = "a";\n<T> void f(T t) {}\nvoid main() {}',
  'primitive patterns (preview)': `class A { int f(long l) { if (l instanceof int i) return i;
    return switch (l) { case 1L -> 1; case byte b -> b; case long _ -> 0; }; } }`,
  'contextual keywords as names': `class A { int record, sealed, permits, when, module, open, to, with, var, yield;
    void record() { record = sealed - permits; when = this.yield; module++; open = to + with; record(); } }`,
  'a non-sealed class': 'sealed class A permits B {} non-sealed class B extends A {}',
  'a text block': 'class A { String s = """\n  a "b" \\""" \\\n  \\s""" + """\n"""; }',
  'characters above U+FFFF': `class A { String s = "🚀 a" + """\n  🚀""" + "\\ud83d\\ude80"; /* 🚀 */ int 𝒳, a\\ud835\\udcb3; // 🚀
    char high = '\\ud83d'; @SuppressWarnings("🚀") class 𠮷 {} }`,
  'a NUL in a comment and in literals': 'class A { /* \0 */ char c = \'\0\'; String s = "\0"; // \0\n }',
  'escapes in names and operators':
    'cl\\u0061ss A { int gr\\u00f6sse \\u003d 1; void f() { gr\\uuu00f6sse\\u002b+; } }',
  'escapes in literals': `class A { String s = \\u0022a\\u0022 + "\\u005c"\\\\u" + '\\u005c\\u005c' + "\\uu0041\\u00e9"; }`,
  'escapes in comments': 'class A { // \\u000a int a;\n /* \\u002a/ int b = a; }',
  'annotated types': `@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface T {}
    class A { java.util.@T List<@T ? extends @T A> @T [] a; void f(@T A this, int @T [] @T ... b) throws @T Error {} }`,
  'old array syntax': 'class A { int a[], b[][]; int f()[] { return a; } ; };',
  'generic calls': `class A { <T> A() {} class B { B() { new <String>A().new B(); A.super.toString(); } }
    class C extends B { C(A a) { a.super(); } } Runnable r = A::<String>new; Object o = (Runnable & Cloneable) () -> {}; }`,
  'number literals': 'class A { double d = 0x1.8p1 + 0x.1p-2f + 1e1_0 + 1. + .5d + 0b1_0L + 0_7 + 09.5; }',
  'a currency sign in a name': 'class A { int €uro, a£; }',
};
