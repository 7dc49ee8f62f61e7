// The advice on the fields of entities.
import type { Advice } from './follow';

/** An entity with these members beside the field `preview`. */
const release = (members: string, annotations = '') => ({
  member: 'preview',
  imports: ['jakarta.persistence.Entity', 'jakarta.persistence.Id'],
  code: `@Entity(name = "Edition") ${annotations} public static class Release {
      @Id Long id = 1L;
      String preview;
      ${members}
    }
    static Release create() { Release release = new Release(); release.preview = "Y"; return release; }`,
  options: { profile: ['jpa'] },
  run: 'Start.reload(create()).preview',
  gives: 'Y',
});

const SHOUTING = 'public String getPreview() { return preview + "!"; }';
const JACKSON = 'com.fasterxml.jackson.annotation';

export const MAPPING_ADVICE: Advice[] = [
  { reason: 'getter-has-logic', ...release(SHOUTING), edits: [['getPreview', 'shout']] },
  { reason: 'moves-with-another', ...release(SHOUTING), member: 'id', edits: [['getPreview', 'shout']] },
  {
    reason: 'setter-has-logic',
    ...release('public void setPreview(String preview) { this.preview = preview + "!"; }'),
    edits: [['setPreview', 'announce']],
  },
  {
    reason: 'name-clash',
    ...release(`public String getPreview() { return preview; }
      public boolean isPreview() { return "Y".equals(preview); }
      public void setPreviewMarker(String preview) { this.preview = preview; }`),
    edits: [['isPreview', 'hasPreview']],
  },
  {
    reason: 'access-type-blocked',
    ...release('', '@jakarta.persistence.Access(jakarta.persistence.AccessType.FIELD)'),
    edits: [['@jakarta.persistence.Access(jakarta.persistence.AccessType.FIELD)', '']],
  },
  {
    reason: 'json-would-change',
    ...release('', '@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.ANY)'),
    imports: [...release('').imports, `${JACKSON}.JsonAutoDetect`, `${JACKSON}.JsonIgnore`],
    edits: [
      [
        'String preview;',
        `String preview;
        @JsonIgnore Long getId() { return id; }
        @JsonIgnore void setId(Long id) { this.id = id; }
        @JsonIgnore String getPreview() { return preview; }
        @JsonIgnore void setPreview(String preview) { this.preview = preview; }`,
      ],
    ],
  },
];
