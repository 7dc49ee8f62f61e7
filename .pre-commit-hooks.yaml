- id: field-to-setter
  name: field-to-setter check
  description: Fails on new field injection, and on setters that break the conventions.
  language: node
  entry: field-to-setter check --tracked
  files: (\.(java|[cm]?[jt]s|[jt]sx)|(^|/)field-to-setter\.config\.json)$
  # A change to one file can break a rule in another, so the whole project is checked, as in CI.
  pass_filenames: false
