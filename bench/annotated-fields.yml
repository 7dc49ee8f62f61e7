id: annotated-fields
language: java
rule:
  kind: field_declaration
  has:
    kind: modifiers
    regex: '@(Plugin\w+|Inject)\b'
