id: annotated-fields
language: java
rule:
  kind: field_declaration
  has:
    kind: modifiers
    regex: '@(Plugin\w+|Inject|Autowired|Value|Resource)\b'
---
id: annotated-fields-ts
language: typescript
rule:
  kind: public_field_definition
  has:
    kind: decorator
    regex: '^@(inject|multiInject)\b'
---
id: annotated-fields-tsx
language: tsx
rule:
  kind: public_field_definition
  has:
    kind: decorator
    regex: '^@(inject|multiInject)\b'
